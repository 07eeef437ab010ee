import { range, textsOf, wordsOf } from "../../text/words";
import { inAnyLanguage, type ListName } from "../lexicon";
import { aroundEchoes } from "../verdict";
import { answerWordsIn, isAnswer, kindsIn, type AnswerWord } from "./answer-words";
import { compareWith, isNumber, isSameNoun } from "./echo";
import { gistOf } from "./question";

export type Correction = {
  /** What is asked for, without the "no, make that" before it. */
  request: string;
  /** A phrase such as "make that" says that the request is another value. */
  replaces: boolean;
};

const MAX_LENGTH = 300;
/** Longer than this, words that share one with the question may do so by chance. */
const MAX_SUBJECT_WORDS = 5;
const PAUSE = /[,;:.!…—–]|\s-/;

/** Whether it says the question's verb, or a word of its subject with a number or name of its own. */
function hasOtherValue(request: string, question: string): boolean {
  const words = textsOf(wordsOf(request));
  const { hasVerb, subject, lexicon } = compareWith(question, words);
  if (hasVerb(words)) return true;
  const gist = gistOf(words, lexicon);
  const isAsked = (word: string) => subject.some((asked) => isSameNoun(word, asked));
  const isPreposition = lexicon.answers.prepositions.has;
  const isShared = gist.some((word, at) => isAsked(word) && (!at || !isPreposition(word)));
  const isNamed = isPreposition(gist[0]) && /^\S+ \p{Lu}/u.test(request);
  const isOther = isNamed || gist.some((word) => isNumber(word) && !isAsked(word));
  return gist.length <= MAX_SUBJECT_WORDS && isShared && isOther;
}

/**
 * Reads words that are no verdict on a card as a correction of it: a yes or a no that goes on to
 * something else, a phrase such as "make that", or the card's subject with another value.
 */
export function readCorrection(
  text: string,
  question: string,
  spoken = false,
): Correction | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const tokens = wordsOf(text);
  const words = textsOf(tokens);
  // "Yes?" and "save it" settle nothing, but nor do they ask for anything else.
  if (kindsIn(words) || aroundEchoes(words, question).length) return undefined;

  const lengthOf = (name: ListName, at: number) => inAnyLanguage(name).lengthAt(words, at);
  const isSetOff = (at: number) => PAUSE.test(text.slice(tokens[at - 1]?.end, tokens[at]?.start));
  const turnsAt = (at: number) => Math.max(lengthOf("changes", at), lengthOf("objections", at));
  const { lexicon } = compareWith(question, words);
  const countsAt = (at: number) => isNumber(gistOf(words.slice(at, at + 1), lexicon)[0]);

  /** Typed words, and those of some recognisers, have no marks that could set a yes or a no off. */
  const isBare = ({ kind, from }: AnswerWord) =>
    !PAUSE.test(text) && (kind === "yes" || (kind === "no" && lengthOf("negations", from) === 1));
  const answers = (word: AnswerWord) =>
    isAnswer(word.kind) &&
    (turnsAt(word.to) > 0 ||
      isBare(word) ||
      // Talk in the room often begins with "yeah" or "okay".
      (isSetOff(word.to) && !(spoken && word.kind === "casual")));

  let [at, corrects, replaces] = [0, false, false];
  for (;;) {
    const [first] = answerWordsIn(words.slice(at));
    const word = first && { ...first, from: at, to: at + first.to };
    const change = lengthOf("changes", at);
    const turn = change || (corrects ? lengthOf("objections", at) : 0);
    if (turn && turn >= (first?.to ?? 0)) {
      [corrects, replaces, at] = [true, replaces || change > 0, at + turn];
      continue;
    }
    if (!word) break;
    corrects ||= answers(word);
    // The no of "don't open it" and "no dark mode" is part of the request.
    const standsAlone = isSetOff(word.to) || turnsAt(word.to) > 0 || countsAt(word.to);
    if (word.kind === "no" && !standsAlone) break;
    at = word.to;
  }

  const request = text.slice(tokens[at]?.start ?? text.length);
  const endsInChange = range(at + 1, words.length).some(
    (from) => lengthOf("afterChanges", from) === words.length - from,
  );
  if (!corrects && !endsInChange && !hasOtherValue(request, question)) return undefined;
  return { request, replaces: replaces || endsInChange };
}
