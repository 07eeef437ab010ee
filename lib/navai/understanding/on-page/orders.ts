import type { ControlVerb } from "../../languages/on-page/types";
import { expand, toWordList, type WordList } from "../../text/word-list";
import { range, textsOf, wordsOf } from "../../text/words";
import type { Clause, Span } from "../clause";
import { lexicons, type Lexicon } from "../lexicon";

/** One language's words for controls, ready to look up. */
export type Speech = {
  lexicon: Lexicon;
  nouns: WordList;
  kinds: [kind: string, nouns: WordList][];
  joiners: WordList;
  templates: { verb: ControlVerb; phrase: string; parts: string[] }[];
};

type Blanks = { control?: Span; text?: Span };

/** One way to read a clause as a verb with its blanks. Without a verb, it may be a bare name. */
export type Order = Blanks & {
  speech: Speech;
  verb?: ControlVerb;
  phrase: string; /** Where its verb begins. */
  from: number;
};

const MAX_NAME_WORDS = 16;

const partsOf = (phrase: string) =>
  phrase.split(/(\{\w+\})/).flatMap((piece, at) => (at % 2 ? piece : textsOf(wordsOf(piece))));

function compile(lexicon: Lexicon): Speech | [] {
  if (!lexicon.controls) return [];
  const { phrases, nouns, kinds, joiners } = lexicon.controls;
  const templates = (Object.keys(phrases) as ControlVerb[]).flatMap((verb) =>
    phrases[verb].flatMap(expand).map((phrase) => ({ verb, phrase, parts: partsOf(phrase) })),
  );
  return {
    lexicon,
    templates,
    kinds: Object.entries(kinds).map(([kind, list]) => [kind, toWordList(list)]),
    nouns: toWordList([nouns, ...Object.values(kinds)].join()),
    joiners: toWordList(joiners),
  };
}

let compiled: Speech[] | undefined;
const speeches = () => (compiled ??= lexicons().flatMap(compile));

/** Every way in which the parts cover the words from `from` to `to`. */
function fits([part, ...rest]: string[], words: string[], from: number, to: number): Blanks[] {
  if (!part || from >= to) return !part && from === to ? [{}] : [];
  if (!part.startsWith("{")) return part === words[from] ? fits(rest, words, from + 1, to) : [];
  return range(from + 1, to + 1).flatMap((end) =>
    fits(rest, words, end, to).map((blanks) => ({
      ...blanks,
      [part.slice(1, -1)]: { from, to: end },
    })),
  );
}

/**
 * The clause's readings, the likeliest first. Every language is tried, since a page's names are
 * often in another one than the visitor's verb.
 */
export function ordersIn({ words, starts, core, lexicon }: Clause): Order[] {
  // A closing courtesy may be part of a name, as in "click buy now".
  const spans = [...new Set([core.to, words.length])].flatMap((to) =>
    starts.map((from) => ({ from, to })).reverse(),
  );
  // Dictation keeps its last words, such as "again" or "thank you".
  const spansFor = (verb: ControlVerb, parts: string[]) =>
    verb === "type" && parts[parts.length - 1] === "{text}"
      ? spans.filter(({ to }) => to === words.length)
      : spans;
  const ownFirst = [...speeches()].sort(
    (a, b) => Number(b.lexicon === lexicon) - Number(a.lexicon === lexicon),
  );
  const withVerb = ownFirst.flatMap((speech) =>
    speech.templates.flatMap(({ verb, phrase, parts }) =>
      spansFor(verb, parts).flatMap(({ from, to }) =>
        fits(parts, words, from, to).map((blanks) => ({ ...blanks, speech, verb, phrase, from })),
      ),
    ),
  );
  const [speech] = ownFirst;
  const bare = speech
    ? spans.map((control) => ({ speech, control, phrase: "{control}", from: control.from }))
    : [];
  const isName = ({ control }: Blanks) => !control || control.to - control.from <= MAX_NAME_WORDS;
  return [...withVerb, ...bare].filter(isName);
}
