import { randomBytes } from "node:crypto";
import type { RealtimeSessionCreateRequest } from "openai/resources/realtime/realtime";
import { MAX_PROMPT_CHARACTERS, Refusal, type SessionPatch } from "./spec";

export type Session = RealtimeSessionCreateRequest;

export const newId = (prefix: string) => `${prefix}_${randomBytes(10).toString("hex")}`;

export const DEFAULT_SESSION: Session = {
  type: "realtime",
  model: "gpt-realtime-2.1",
  output_modalities: ["audio"],
  tools: [],
  tracing: null,
  audio: { input: { turn_detection: { type: "server_vad" } }, output: { voice: "alloy" } },
};

/** A field that the patch leaves out keeps its value, and null turns a feature off. */
export function applyPatch(session: Session, patch: SessionPatch): Session {
  const { transcription, ...input } = { ...session.audio?.input, ...patch.audio?.input };
  const next = {
    ...session,
    ...patch,
    audio: {
      input: { ...input, transcription: transcription ?? undefined },
      output: { ...session.audio?.output, ...patch.audio?.output },
    },
  };
  if (`${next.instructions}${JSON.stringify(next.tools)}`.length > MAX_PROMPT_CHARACTERS) {
    throw new Refusal("invalid_value", "Instructions and tools exceed 16,384 tokens.", {
      param: "session.instructions",
    });
  }
  return next;
}

/** The rules that hold once a call is under way. */
export function checkChange(before: Session, after: Session, hasSpoken: boolean): void {
  const differs = (pick: (session: Session) => unknown) =>
    JSON.stringify(pick(before)) !== JSON.stringify(pick(after));
  if (differs((session) => session.model)) {
    throw new Refusal("invalid_value", "The model is fixed.", { param: "session.model" });
  }
  if (after.reasoning && !/^gpt-realtime-2\b/.test(after.model ?? "")) {
    throw new Refusal("invalid_value", "This model does not reason.", {
      param: "session.reasoning",
    });
  }
  if (before.tracing && differs((session) => session.tracing)) {
    throw new Refusal("invalid_value", "Tracing is fixed once on.", { param: "session.tracing" });
  }
  if (hasSpoken && differs((session) => session.audio?.output?.voice)) {
    throw new Refusal("cannot_update_voice", "The voice is fixed once the model has spoken.");
  }
}
