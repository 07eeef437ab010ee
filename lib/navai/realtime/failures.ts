import { NavaiError, openAiCause, type NavaiErrorCode } from "../errors";
import type { EngineContext } from "../session/engine";
import { showing } from "../session/state";
import type { ServerEvent, ServiceError } from "./events";

/** No later turn of the call could do better. */
const FATAL: NavaiErrorCode[] = ["openai_no_credit", "openai_region", "openai_bad_key"];

const CUT_OFF = new Map<unknown, NavaiErrorCode>([
  ["content_filter", "response_filtered"],
  ["max_output_tokens", "response_too_long"],
]);
const INTERRUPTIONS: unknown[] = ["turn_detected", "client_cancelled"];

/** Tells the visitor what went wrong with one turn of a call, and the console why. */
export function createFailures({ store, drop }: EngineContext) {
  function show(code: NavaiErrorCode, cause: unknown) {
    if (FATAL.includes(code)) return drop(new NavaiError(code, { cause }));
    console.warn(`[navai] ${code}:`, cause);
    store.set(showing(new NavaiError(code)));
  }

  const causeOf = (error?: ServiceError) =>
    CUT_OFF.get(error?.code) ?? openAiCause(`${error?.type} ${error?.code}`);

  return {
    ofError: (error: ServiceError, otherwise: NavaiErrorCode) =>
      show(causeOf(error) ?? otherwise, error),

    ofResponse({ status, status_details: details }: ServerEvent["response"] = {}) {
      if (status !== "failed" && status !== "incomplete") return;
      if (INTERRUPTIONS.includes(details?.reason)) return;
      show(CUT_OFF.get(details?.reason) ?? causeOf(details?.error) ?? "response_failed", details);
    },

    ofTranscription(error?: ServiceError) {
      // The model hears the sound itself, so one mumble costs only its caption.
      const isHarmless = error?.code === "audio_unintelligible" && !store.get().confirmation;
      if (isHarmless) console.warn("[navai] transcription_failed:", error);
      else show("transcription_failed", error);
    },
  };
}
