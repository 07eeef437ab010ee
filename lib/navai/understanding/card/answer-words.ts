import { inAnyLanguage, type ListName } from "../lexicon";

export type Kind = "yes" | "casual" | "no" | "aside" | "leadIn";

/** A yes, a no or a courtesy, in the words from `from` up to, but not including, `to`. */
export type AnswerWord = { kind: Kind; from: number; to: number };

type Lists = [ListName, Kind][];

const ANSWERS: Lists = [
  ["yes", "yes"],
  ["casualYes", "casual"],
  ["no", "no"],
];
export const ANYWHERE: Lists = [...ANSWERS, ["closings", "aside"]];
/** With no card, "wait" and "that's right" answer nothing. */
export const BESIDE_CARD: Lists = [
  ...ANSWERS,
  ["agreements", "casual"],
  ["declines", "no"],
  ["asides", "aside"],
  ["leadIns", "leadIn"],
];

/** The answer words with which `words` begin. */
export function answerWordsIn(words: string[], lists = BESIDE_CARD): AnswerWord[] {
  const found: AnswerWord[] = [];
  for (let from = 0; ;) {
    const lengths = lists.map(([name]) => inAnyLanguage(name).lengthAt(words, from));
    const longest = Math.max(...lengths);
    const kind = lists[lengths.indexOf(longest)]?.[1];
    if (!longest || !kind) return found;
    found.push({ kind, from, to: (from += longest) });
  }
}

export const isAnswer = (kind: Kind) => kind !== "aside" && kind !== "leadIn";
export const kindsOf = (found: AnswerWord[]) => found.map(({ kind }) => kind).filter(isAnswer);

/** The kinds that were said, in order, if there is nothing else in `words`. */
export function kindsIn(words: string[], lists = BESIDE_CARD): Kind[] | undefined {
  const found = answerWordsIn(words, lists);
  const last = found[found.length - 1];
  if ((last?.to ?? 0) < words.length || last?.kind === "leadIn") return undefined;
  return kindsOf(found);
}
