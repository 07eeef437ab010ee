import { STOPPED } from "../abort";
import { DECLINED, UNANSWERED } from "../functions/errors";
import type { ToolResult } from "../tools/types";
import { tellsOfFailure } from "./describe";
import { REPLIES } from "./replies";
import type { VoiceEngineName } from "./types";

/** docs/events.md says what each means. */
export type RequestOutcome =
  | "done"
  | "answered"
  | "asked"
  | "no_action"
  | "not_understood"
  | "failed"
  | "declined"
  | "unanswered"
  | "stopped"
  | "ignored";

export type TokenUsage = Record<
  "text" | "audio",
  { input: number; cached: number; output: number }
>;

export type VoiceEvent =
  | {
      type: "request";
      outcome: RequestOutcome;
      /** `realtime` when a model read it, and `on-device` when the app did, even typed. */
      engine: VoiceEngineName | "web-mcp";
      typed: boolean;
      /** The visitor's words. Empty for talk that was not meant for the app. */
      text: string;
      durationMs: number;
      /** The paths that opened and the functions that ran. */
      actions: string[];
    }
  | {
      type: "response";
      model: string;
      /** `input` includes `cached`. */
      usage: TokenUsage;
      /** An estimate. Missing for a model that realtime/prices.ts does not list. */
      dollars: number | undefined;
    }
  | { type: "setting_refused"; setting: string; reason: string };

/** A request that is over. */
export type Finished = {
  engine: VoiceEngineName | "web-mcp";
  typed?: boolean;
  text?: string;
  since: number;
  until?: number;
  results: ToolResult[];
  /** Stands unless a call says more. */
  otherwise?: RequestOutcome;
};

const FAILURES = new Map<unknown, RequestOutcome>([
  [DECLINED, "declined"],
  [REPLIES.stayed, "declined"],
  [UNANSWERED, "unanswered"],
  [STOPPED, "stopped"],
  [REPLIES.stillOpening, "stopped"],
]);

function outcomeOf(
  { results, otherwise = "no_action" }: Finished,
  isReading: (result: ToolResult) => boolean,
): RequestOutcome {
  // A model may mend a failure with a later call. Calls that were skipped only follow from it.
  const last = results.filter((each) => each.ok || !each.skipped).pop();
  if (!last) return results.length ? "stopped" : otherwise;
  if (!last.ok) {
    return FAILURES.get(last.details) ?? (last.suggestions || last.needs ? "asked" : "failed");
  }
  if (last.navigation || tellsOfFailure(last)) return "failed";
  if (last !== results[results.length - 1]) return "stopped";
  if (otherwise === "failed" || otherwise === "asked") return otherwise;
  return isReading(last) ? "answered" : "done";
}

export function requestEvent(
  request: Finished,
  isReading: (result: ToolResult) => boolean,
): VoiceEvent {
  const { engine, typed = false, text = "", since, until = Date.now(), results } = request;
  const outcome = outcomeOf(request, isReading);
  return {
    type: "request",
    outcome,
    engine,
    typed,
    text: outcome === "ignored" ? "" : text,
    durationMs: until - since,
    actions: results.flatMap((each) => (each.ok && (each.path ?? each.function_name)) || []),
  };
}

/** The owner's code runs later and on its own, so that nothing it does or throws upsets a turn. */
export function deliver(event: VoiceEvent, onEvent?: (event: VoiceEvent) => unknown): void {
  if (!onEvent) return;
  Promise.resolve(event)
    .then(onEvent)
    .catch((cause: unknown) => console.warn("[navai] onEvent failed:", cause));
}
