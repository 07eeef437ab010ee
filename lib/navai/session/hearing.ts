import type { Heard } from "../on-device/listener";
import type { Judgement } from "../on-device/messages";
import { readCorrection } from "../understanding/card/correction";
import type { Judged } from "../understanding/judge";
import { readVerdict } from "../understanding/verdict";
import type { Circumstances } from "./consent";
import { nextEntryId, record } from "./transcript";
import type { AssistantHost } from "./types";

/** What hearing needs of the assistant. */
export type Listener = {
  answerWith(text: string, how: Circumstances): boolean;
  judge(text: string): Judged;
  /** Acts on the words, and gives the reply. */
  follow(heard: Heard): Promise<string | undefined>;
  /** The same for words that have just corrected the card with this question. */
  correct(heard: Heard, question: string): Promise<string | undefined>;
};

/** The assistant's side of a recogniser on the device. */
export function createHearing({ store }: AssistantHost, listener: Listener) {
  const { answerWith, judge, follow, correct } = listener;
  // Beside a card, no second reading checks a request against the sound. See `judge` below.
  function isUnchecked(text: string): boolean {
    const { vocabulary, stands } = judge(text);
    return vocabulary.length > 0 && !stands;
  }

  return {
    /** Takes recognised speech and gives the reply. `early` speech began before the card. */
    async hear(text: string, doubted = false, rivals?: string[], early = false) {
      record(store, { id: nextEntryId(), kind: "user", text });
      const question = store.get().confirmation;
      if (answerWith(text, { spoken: true, doubted, early })) return undefined;
      if (question && !store.get().confirmation) {
        const request = readCorrection(text, question)?.request ?? text;
        return correct({ text, doubted: doubted || isUnchecked(request), rivals }, question);
      }
      return question && isUnchecked(text) ? undefined : follow({ text, doubted, rivals });
    },

    /** What `hear` would make of the text. */
    judge(text: string): Judgement {
      const { values, ...judgement } = judge(text);
      const question = store.get().confirmation;
      if (!question) return { ...judgement, expected: values && { kind: "value", values } };
      const written = readVerdict(text, question);
      return {
        complete: !written && judgement.complete,
        // A mumbled yes or no must not be taken for a page.
        vocabulary: [],
        expected: { kind: "verdict", written },
      };
    },
  };
}
