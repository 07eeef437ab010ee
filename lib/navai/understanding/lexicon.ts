import { LANGUAGES, OTHER_LANGUAGES } from "../languages";
import type { AnswerLists, Language, WordLists } from "../languages/types";
import { remembering } from "../text/remember";
import { soundOfAll } from "../text/sound";
import { expand, toWordList, type WordList } from "../text/word-list";
import { fold, stemOf, textsOf, wordsOf } from "../text/words";

/** A language's data, ready to look words up in. */
export type Lexicon = ReturnType<typeof compile>;

type Values = [word: string, value: number][];

/** Spellings by place: in "zero/oh one", both "zero" and "oh" are 0. */
const valuesIn = (list: string, valueAt: (place: number) => number): Values =>
  list
    .split(/\s+/)
    .flatMap((spellings, at): Values => spellings.split("/").map((word) => [word, valueAt(at)]));

const foldedMap = (values: Values) => new Map(values.map(([word, value]) => [fold(word), value]));

function toPlaceWording(wording: string) {
  const [before = [], after = []] = wording.split(/\{\w+\}/).map((side) => textsOf(wordsOf(side)));
  return { before, after, isOrdinal: wording.includes("{ordinal}") };
}

function toWordLists<Name extends string>(lists: Record<Name, string>) {
  const compiled = Object.entries<string>(lists).map(([name, list]) => [name, toWordList(list)]);
  return Object.fromEntries(compiled) as Record<Name, WordList>;
}

function compile(language: Language) {
  const { code, words, answers, rewordings, numbers, places, phrases, ...optional } = language;
  const lists = toWordLists(words);
  const scales = foldedMap(Object.entries(numbers.scales));
  const cardinals = foldedMap([
    ...valuesIn(numbers.counting, (place) => place),
    ...valuesIn(numbers.tens, (place) => 20 + 10 * place),
    ...Object.entries(numbers.others ?? {}),
  ]);
  const ordinals = foldedMap(valuesIn(numbers.ordinals, (place) => place + 1));
  const longest = Math.max(...[...cardinals.keys(), ...scales.keys()].map(({ length }) => length));
  const phraseText = Object.values(phrases)
    .join(" ")
    .replace(/\{.*?\}/g, "");
  const isSmall = (word = "") => lists.articles.has(word) || lists.smallWords.has(word);
  const stems = remembering<string>(20_000);
  const homophones = new Map(Object.entries(numbers.homophones ?? {}));
  const repeats = foldedMap(Object.entries(numbers.repeats ?? {}));

  return {
    ...optional,
    ...lists,
    code,
    answers: toWordLists(answers),
    rewordings: Object.entries(rewordings).map(([asked, said]) => ({
      asked: toWordList(asked),
      said: toWordList(said),
    })),
    commandSounds: (optional.soundedCommands ?? []).map((verb) => soundOfAll(verb.split(" "))),
    stem: (word: string) => stems(word, () => (optional.stem ?? stemOf)(word)),
    numbers: { ...numbers, cardinals, scales, ordinals, homophones, repeats, longest },
    places: places.flatMap(expand).map(toPlaceWording),
    phrases: new Map(Object.entries(phrases).map(([name, list]) => [name, list.flatMap(expand)])),
    isSmall,
    isFiller: (word = "") => isSmall(word) || lists.fillers.has(word),
    vocabulary: new Set([
      ...Object.values(lists).flatMap(({ entries }) => entries.flat()),
      ...[cardinals, scales, ordinals].flatMap((values) => [...values.keys()]),
      ...textsOf(wordsOf(phraseText)),
    ]),
  };
}

let compiled: Lexicon[] | undefined;
export const lexicons = () => (compiled ??= LANGUAGES.map(compile)) as [Lexicon, ...Lexicon[]];

/** The language with this code, such as `de` or `de-AT`, or else the default. */
export const lexiconOf = (code = "") =>
  lexicons().find((lexicon) => lexicon.code === code.toLowerCase().split("-")[0]) ?? lexicons()[0];

/** Every language, with this one first. */
export const lexiconsFrom = (code?: string) => [...new Set([lexiconOf(code), ...lexicons()])];

/** The language that knows most of the words. The preferred one wins a tie. */
export function lexiconFor(words: readonly string[], preferred?: string): Lexicon {
  const known = ({ vocabulary }: Lexicon) => words.filter((word) => vocabulary.has(word)).length;
  return lexicons().reduce(
    (best, other) => (known(other) > known(best) ? other : best),
    lexiconOf(preferred),
  );
}

export type ListName = keyof WordLists | keyof AnswerLists;

const shared = new Map<string, WordList>();

/** One list from every language, for words that count whichever language surrounds them. */
export function inAnyLanguage(name: ListName): WordList {
  const lists = (): Partial<Record<ListName, string>>[] => [
    OTHER_LANGUAGES,
    ...LANGUAGES.flatMap(({ words, answers }) => [words, answers]),
  ];
  const list = shared.get(name) ?? toWordList(`${lists().map((words) => words[name] ?? "")}`);
  shared.set(name, list);
  return list;
}
