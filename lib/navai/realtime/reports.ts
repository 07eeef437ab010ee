import { onAbort } from "../abort";
import type { Assistant } from "../session/assistant";
import type { EngineContext } from "../session/engine";
import type { RequestOutcome } from "../session/events";
import type { Steps } from "../session/steps";
import { WAIT_FOR_USER } from "../tools/types";
import { DEFAULT_MODEL } from "./defaults";
import type { ServerEvent } from "./events";
import { dollarsFor, tokensIn } from "./prices";

/** A transcript may come after the request that it belongs to is done. */
const TRANSCRIPT_WAIT_MS = 5000;

type Request = {
  typed: boolean;
  since: number;
  words: (string | Promise<string>)[];
  steps: Set<Steps>;
  calls: Promise<unknown>[];
  /** Unset until the model has done something about it. */
  otherwise?: RequestOutcome;
};

/** Tells `onEvent` of a call's requests and of its responses' cost. */
export function createReports({ signal }: EngineContext, assistant: Assistant, minted?: string) {
  let model = minted ?? DEFAULT_MODEL;
  let open: Request | undefined;
  let hasResponded = false;
  const transcripts = new Map<string, (text: string) => void>();

  async function close(unfinished?: RequestOutcome) {
    const request = open;
    open = undefined;
    if (!request) return;
    const { typed, since, steps, otherwise = unfinished ?? "ignored" } = request;
    await Promise.all(request.calls);
    const until = Date.now();
    const results = [...steps].flatMap((each) => each.results);
    const text = (await Promise.all(request.words)).filter(Boolean).join(" ");
    // The next user's name may be on the owner's events by now.
    if ([...steps].some(({ visit }) => visit.aborted)) return;
    assistant.report({ engine: "realtime", typed, text, since, until, results, otherwise });
  }
  onAbort(signal, () => close("stopped"));

  const transcriptOf = (id: string) =>
    new Promise<string>((resolve) => {
      transcripts.set(id, resolve);
      // Outlasts the call, which may end on these very words.
      setTimeout(resolve, TRANSCRIPT_WAIT_MS, "");
    }).finally(() => transcripts.delete(id));

  return {
    /** Speech that goes on after a pause is the same request, if nothing came of its first part. */
    begin(text?: string, typed = false) {
      const goesOn = open && !open.typed && !typed && !open.otherwise;
      if (!goesOn) void close("stopped");
      open ??= { typed, since: Date.now(), words: [], steps: new Set(), calls: [] };
      if (text) open.words.push(text);
      hasResponded = false;
    },

    settle: () => void (hasResponded && close()),
    fail() {
      if (open) open.otherwise = "failed";
      hasResponded = true;
    },
    abandon: () => void close("stopped"),

    noteCall(name: string, steps: Steps, answering: Promise<unknown>) {
      if (!open) return;
      open.otherwise = name === WAIT_FOR_USER ? (open.otherwise ?? "ignored") : "no_action";
      open.steps.add(steps);
      open.calls.push(answering);
    },

    receive({ type, item_id: id = "", transcript, text, session, response }: ServerEvent) {
      if (type === "session.created") model = session?.model ?? model;
      if (type === "response.created") hasResponded = true;
      if (/input_audio_transcription\.(completed|failed)/.test(type)) {
        transcripts.get(id)?.(transcript?.trim() ?? "");
      }
      if (type === "response.done" && response?.usage) {
        const usage = tokensIn(response.usage);
        assistant.emit({ type: "response", model, usage, dollars: dollarsFor(usage, model) });
      }
      if (!open) return;
      // Once the model has acted, further speech is a card's answer.
      if (type === "input_audio_buffer.committed" && !open.otherwise) {
        open.since = Date.now();
        open.words.push(transcriptOf(id));
      }
      if (/^response\.output_(audio_transcript|text)\.done$/.test(type) && (transcript ?? text)) {
        open.otherwise = "no_action";
      }
      if (response?.status === "failed") open.otherwise = "failed";
    },
  };
}
