import { range, textsOf, wordsOf } from "../text/words";
import {
  answerWordsIn,
  ANYWHERE,
  isAnswer,
  kindsIn,
  kindsOf,
  type Kind,
} from "./card/answer-words";
import { compareWith } from "./card/echo";
import { inAnyLanguage } from "./lexicon";

export type Verdict = "yes" | "casual" | "no";

const MAX_LENGTH = 60;

/** Whether the first or the last yes in `words` could take an object, as in "continue my plan". */
function mayBeVerb(words: string[], end: 0 | -1): boolean {
  const [word] = answerWordsIn(words)
    .filter(({ kind }) => isAnswer(kind))
    .slice(end);
  if (!word || word.kind === "no") return false;
  return inAnyLanguage("particles").lengthAt(words, word.from) !== word.to - word.from;
}

/** What is said around an echo of the question, for each way in which the words hold one. */
export function aroundEchoes(words: string[], question: string): Kind[][] {
  const { isEcho } = compareWith(question, words);
  return [0, ...answerWordsIn(words).map(({ to }) => to)].flatMap((from) =>
    range(from + 1, words.length + 1).flatMap((to) => {
      const after = kindsIn(words.slice(to));
      if (!after) return [];
      const needsVerb = mayBeVerb(words.slice(0, from), -1) || mayBeVerb(words.slice(to), 0);
      if (!isEcho(words.slice(from, to), needsVerb)) return [];
      return [[...kindsOf(answerWordsIn(words.slice(0, from))), ...after]];
    }),
  );
}

const agrees = (kinds: Kind[]) => kinds.length > 0 && !kinds.includes("no");
const assentOf = (kinds: Kind[]) => (kinds.includes("yes") ? "yes" : "casual");

function verdictAlone(words: string[]): Verdict | undefined {
  const kinds = kindsIn(words, ANYWHERE) ?? [];
  if (agrees(kinds)) return assentOf(kinds);
  return kinds.length && kinds.every((kind) => kind === "no") ? "no" : undefined;
}

function verdictOn(question: string, words: string[]): Verdict | undefined {
  const kinds = kindsIn(words) ?? [];
  if (agrees(kinds)) return assentOf(kinds);
  // Before a no is looked for, since the "cancel" of "Yes, cancel it" may be an echo.
  const echoed = aroundEchoes(words, question);
  if (echoed.some(agrees)) return "yes";
  // "Yes, no, wait" ends as a no, but no change of mind ends as a yes.
  return [kinds, ...echoed].some((said) => said[said.length - 1] === "no") ? "no" : undefined;
}

/**
 * Strict, because a yes may place an order: all that was said must be the answer, its courtesies,
 * or an echo of a card's `question`. `casual` is a yes such as "yeah" or "okay" with no echo, which
 * people also say in passing.
 */
export function readVerdict(text: string, question?: string): Verdict | undefined {
  if (text.length > MAX_LENGTH + Math.min(question?.length ?? 0, 2 * MAX_LENGTH)) return undefined;
  const words = textsOf(wordsOf(text));
  const verdict = question ? verdictOn(question, words) : verdictAlone(words);
  return verdict !== "no" && /[?¿？؟]/.test(text) ? undefined : verdict;
}
