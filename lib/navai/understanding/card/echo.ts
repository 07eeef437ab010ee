import type { WordList } from "../../text/word-list";
import { range } from "../../text/words";
import { inAnyLanguage, lexiconFor, lexicons, type Lexicon } from "../lexicon";
import { gistOf, openingLength, readQuestion, type Question } from "./question";

const SHORTEST_STEM = 3;

export const isNumber = (word = "") => /^\d/.test(word);

function stemsOf(word: string, { entries }: WordList): string[] {
  const stems = entries.flatMap(([ending = ""]) =>
    word.endsWith(ending) ? word.slice(0, -ending.length) : [],
  );
  return [word, ...stems.filter(({ length }) => length >= SHORTEST_STEM)];
}

const isOrPluralOf = (word = "", singular = "") =>
  stemsOf(word, inAnyLanguage("pluralEndings")).includes(singular);

export const isSameNoun = (one = "", other = "") =>
  isOrPluralOf(one, other) || isOrPluralOf(other, one);

const hasCount = (words: string[]) => words.some((word) => isNumber(word) && word !== "1");

/** How many of the words from `at` say the question's verb, or 0. */
function verbLengthAt(words: string[], at: number, verb: string, lexicon: Lexicon): number {
  const { verbEndings } = lexicon.answers;
  const stems = stemsOf(words[at] ?? "", verbEndings);
  const isFormOf = (other: string) => stemsOf(other, verbEndings).some((s) => stems.includes(s));
  const others = lexicon.rewordings.filter(({ asked }) => asked.has(verb)).map(({ said }) => said);
  const singles = others.flatMap(({ entries, has }) => entries.flat().filter(has));
  const longest = Math.max(0, ...others.map((said) => said.lengthAt(words, at)));
  return longest || +[verb, ...singles].some(isFormOf);
}

/** What is said beside the question's verb. Nothing if that verb is not said. */
function besideVerb(said: string[], { verb }: Question, lexicon: Lexicon): string[] | undefined {
  const words = said.slice(openingLength(said, lexicon.answers.echoOpeners));
  for (const at of range(0, lexicon.verbComesLast ? words.length : 1)) {
    const length = verbLengthAt(words, at, verb, lexicon);
    if (length) return gistOf([...words.slice(0, at), ...words.slice(at + length)], lexicon);
  }
}

/** An echo with no verb must be seen to have none: "order it" is no echo of "Cancel order 2?" */
function withoutVerb(said: string[], lexicon: Lexicon): string[] | undefined {
  const gist = gistOf(said, lexicon);
  const opens = lexicon.articles.has(said[0]) || lexicon.answers.prepositions.has(said[0]);
  return opens && !gist.every(lexicon.answers.prepositions.has) ? gist : undefined;
}

/**
 * Whether `said` is the rest of the question, or a stretch of it that means the same. That may
 * leave out words before the first noun, and whole parts at the end: "lamps" for "2 × Desk lamp
 * for $98", but neither "desk" nor "98".
 */
function meansTheSame(said: string[], { rest, isList, lexicon }: Question): boolean {
  const { prepositions, objections, completions } = lexicon.answers;
  if (!said.length) return true;
  const startsPart = (word: string) =>
    [prepositions, objections, lexicon.negations].some((list) => list.has(word));
  // "lamps" may stand for "2 × lamp", but not "orders" for "order 2".
  const says = (word: string, at: number) =>
    hasCount(rest.slice(0, at)) ? isOrPluralOf(word, rest[at]) : word === rest[at];

  return range(0, rest.length).some((from) => {
    const to = from + said.length;
    if (!said.every((word, at) => says(word, from + at))) return false;
    if (said.length === rest.length) return true;
    const [skipped, last, next] = [rest.slice(0, from), rest[to - 1], rest[to]];
    if (isList || skipped.some(startsPart)) return false;
    if (skipped.length && isNumber(said[0])) return false;

    // "a lamp" is not "2 × lamp".
    const isPlural = said.some((word, at) => word !== rest[from + at] || word.endsWith("s"));
    if (hasCount(skipped) && !isPlural && !prepositions.has(said[0])) return false;
    if (!next || (to === 1 && completions.has(last))) return true;
    return !prepositions.has(last) && (prepositions.has(next) || isNumber(next) !== isNumber(last));
  });
}

/** Holds words of `answer` against the card's question. */
export function compareWith(card: string, answer: string[]) {
  const spoken = lexiconFor(answer, lexiconFor(card.toLowerCase().split(" ")).code);
  const questions = readQuestion(card, spoken.code);
  // "Sí, cancélalo" answers a question in English too.
  const besides = (words: string[], question: Question) =>
    lexicons()
      .filter((lexicon) => lexicon === spoken || lexicon === question.lexicon)
      .map((lexicon) => besideVerb(words, question, lexicon));

  return {
    lexicon: spoken,
    /** What the question says beside its verb. */
    subject: questions.flatMap(({ rest }) => rest),
    hasVerb: (words: string[]) => questions.some((each) => besides(words, each).some(Boolean)),
    /** `needsVerb` where a word next to them could be their verb. */
    isEcho: (words: string[], needsVerb: boolean) =>
      questions.some((each) =>
        [...besides(words, each), needsVerb ? undefined : withoutVerb(words, spoken)].some(
          (said) => said && meansTheSame(said, each),
        ),
      ),
  };
}
