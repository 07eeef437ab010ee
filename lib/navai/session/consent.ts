import { NavaiError } from "../errors";
import { readCorrection } from "../understanding/card/correction";
import { readVerdict } from "../understanding/verdict";
import { showing } from "./state";
import type { AssistantHost } from "./types";

/** How the words came. Typed words have none of these. */
export type Circumstances = {
  spoken?: boolean;
  /** The speech began before the question appeared, so it answers something else. */
  early?: boolean;
  /** It may have been misheard, or meant for another question. That is enough to cancel. */
  doubted?: boolean;
};

/** Gives the function that takes the visitor's words as the answer to a waiting confirmation. */
export function createConsent({ store, turns, questions }: AssistantHost, askAgain: () => void) {
  /**
   * Says whether the words were a yes or a no, even if they settled nothing. A correction is
   * neither: it takes the card away, which leaves its words to be a request of their own.
   */
  return function answerWith(text: string, { spoken, early, doubted }: Circumstances = {}) {
    const question = store.get().confirmation;
    if (!question) return false;
    const verdict = readVerdict(text, question);
    if (!verdict) {
      if (!early && readCorrection(text, question, spoken)) turns.end();
      return false;
    }
    // People say "yeah" and "okay" to each other all the time.
    const inPassing = verdict === "casual" && spoken;

    if (verdict === "no" && !early) questions.answer(false);
    else if (store.get().needsClick) store.set(showing(new NavaiError("click_required")));
    else if (early || doubted || inPassing) askAgain();
    else questions.answer(true);
    return true;
  };
}
