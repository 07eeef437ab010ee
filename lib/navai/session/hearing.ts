import type { Heard } from "../on-device/listener";
import type { Judgement } from "../on-device/messages";
import type { Judgement as TextJudgement } from "../understanding/types";
import { readVerdict } from "../understanding/verdict";
import { nextEntryId, record } from "./transcript";
import type { AssistantHost } from "./types";

/** What hearing needs of the assistant. */
export type Listener = {
  answerWith(text: string, how: { spoken: boolean; doubted?: boolean }): boolean;
  judge(text: string): TextJudgement;
  /** Acts on the words, and gives the reply. */
  follow(heard: Heard): Promise<string | undefined>;
};

/** The assistant's side of a recogniser on the device. */
export function createHearing({ store }: AssistantHost, { answerWith, judge, follow }: Listener) {
  const isConfirming = () => store.get().confirmation !== null;

  return {
    /** Takes recognised speech and gives the reply. */
    async hear(text: string, doubted = false, rivals?: string[]): Promise<string | undefined> {
      record(store, { id: nextEntryId(), kind: "user", text });
      if (answerWith(text, { spoken: true, doubted })) return;
      // No second reading has checked these words against the sound. See `judge` below.
      if (isConfirming() && judge(text).vocabulary.length) return;
      return follow({ text, doubted, rivals });
    },

    /** What `hear` would make of the text. */
    judge(text: string): Judgement {
      const { values, ...judgement } = judge(text);
      if (!isConfirming()) return { ...judgement, expected: values && { kind: "value", values } };
      const written = readVerdict(text);
      return {
        complete: !written && judgement.complete,
        // A mumbled yes or no must not be taken for a page.
        vocabulary: [],
        expected: { kind: "verdict", written },
      };
    },
  };
}
