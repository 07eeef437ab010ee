import { after, childController, onAbort } from "../abort";
import { UserFacingError } from "../functions/errors";
import type { Store } from "../store";
import type { VoiceState } from "./types";

/** One question at a time. `answer` is reachable from the visitor's input and from no tool. */
export function createConfirmation(store: Store<VoiceState>, timeoutSeconds: () => number) {
  let settle: ((approved: boolean) => void) | undefined;

  return {
    answer: (approved: boolean) => settle?.(approved),

    async ask(question: string, signal: AbortSignal): Promise<boolean> {
      // Replacing the card could turn a yes meant for one question into a yes for another.
      if (settle) throw new UserFacingError("Another question is waiting for an answer.");
      const waiting = childController(signal);
      const approved = await new Promise<boolean>((resolve) => {
        settle = resolve;
        store.set({ confirmation: question });
        onAbort(waiting.signal, () => resolve(false));
        after(timeoutSeconds() * 1000, waiting.signal, () => resolve(false));
      });
      waiting.abort();
      settle = undefined;
      store.set({ confirmation: null });
      return approved;
    },
  };
}
