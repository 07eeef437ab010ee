import { after, childController, onAbort } from "../abort";
import { UNANSWERED, UserFacingError } from "../functions/errors";
import type { Store } from "../store";
import { onPageChange } from "./page";
import { REPLIES } from "./replies";
import { NO_ERROR, NO_QUESTION } from "./state";
import type { VoiceState } from "./types";

export type Questions = ReturnType<typeof createQuestions>;

/** These say how to answer, so they go when the question does. */
const NOTICES: VoiceState["errorCode"][] = ["click_required", "transcription_failed"];

/**
 * The one open question: a card, choices, a value, or numbers on the page. The next question
 * closes it, and so does another page. `answer` is reachable from the visitor and from no tool.
 */
export function createQuestions(store: Store<VoiceState>, timeoutSeconds: () => number) {
  let open: AbortController | undefined;
  let approve: (() => void) | undefined;

  /** The question is open until the result aborts. */
  function ask(shown: Partial<VoiceState> = {}, parent?: AbortSignal): AbortController {
    const question = childController(parent);
    if (question.signal.aborted) return question;
    // Replacing a card could turn a yes meant for one question into a yes for another.
    if (store.get().confirmation) throw new UserFacingError(REPLIES.anotherQuestion);
    open?.abort();
    open = question;
    onPageChange(() => question.abort(), question.signal);
    onAbort(question.signal, () => {
      approve = undefined;
      store.set({ ...NO_QUESTION, ...(NOTICES.includes(store.get().errorCode) && NO_ERROR) });
    });
    store.set(shown);
    return question;
  }

  return {
    ask,
    isOpen: () => open?.signal.aborted === false,
    close: () => open?.abort(),

    /** Closes choices or a question for a value, which last only until the next words. */
    dismiss() {
      if (store.get().choices.length || store.get().needs) open?.abort();
    },

    /** Rejects when its time runs out, which is not a no. */
    confirm: (question: string, parent: AbortSignal, by?: "click") =>
      new Promise<boolean>((resolve, reject) => {
        const card = ask({ confirmation: question, needsClick: by === "click" }, parent);
        if (!card.signal.aborted) approve = () => resolve(true);
        onAbort(card.signal, () => resolve(false));
        after(timeoutSeconds() * 1000, card.signal, () => {
          reject(new UserFacingError(UNANSWERED));
          card.abort();
        });
      }),

    answer(approved: boolean) {
      if (!approve) return;
      if (approved) approve();
      open?.abort();
    },
  };
}
