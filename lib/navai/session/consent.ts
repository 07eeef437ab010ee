import { readVerdict } from "../interpreter/yes-no";
import type { AssistantHost } from "./types";

/** Gives the function that takes the visitor's words as the answer to a waiting confirmation. */
export function createConsent({ store, confirmation }: AssistantHost, askAgain: () => void) {
  /** Says whether the words were meant as an answer. */
  return function answerWith(text: string, { spoken = false } = {}): boolean {
    const verdict = store.get().confirmation ? readVerdict(text) : undefined;
    if (!verdict) return false;
    // People say "yeah" and "okay" to each other all the time.
    if (verdict === "casual" && spoken) askAgain();
    else confirmation.answer(verdict !== "no");
    return true;
  };
}
