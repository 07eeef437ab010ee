import { after, childController, onAbort } from "../abort";
import { UserFacingError } from "../functions/errors";
import type { Store } from "../store";
import { NO_ERROR } from "./state";
import type { VoiceState } from "./types";

/** These say how to answer, so they go when the question does. */
const NOTICES: VoiceState["errorCode"][] = ["click_required", "transcription_failed"];

/** One question at a time. `answer` is reachable from the visitor's input and from no tool. */
export function createConfirmation(store: Store<VoiceState>, timeoutSeconds: () => number) {
  let settle: ((approved: boolean) => void) | undefined;

  return {
    answer: (approved: boolean) => settle?.(approved),

    async ask(question: string, signal: AbortSignal, by?: "click"): Promise<boolean> {
      // Replacing the card could turn a yes meant for one question into a yes for another.
      if (settle) throw new UserFacingError("Another question is waiting for an answer.");
      const waiting = childController(signal);
      const approved = await new Promise<boolean>((resolve) => {
        settle = resolve;
        store.set({ confirmation: question, needsClick: by === "click" });
        onAbort(waiting.signal, () => resolve(false));
        after(timeoutSeconds() * 1000, waiting.signal, () => resolve(false));
      });
      waiting.abort();
      settle = undefined;
      const noticeIsStale = NOTICES.includes(store.get().errorCode);
      store.set({ confirmation: null, needsClick: false, ...(noticeIsStale && NO_ERROR) });
      return approved;
    },
  };
}
