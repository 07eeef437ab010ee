import type { Term } from "./catalog";
import { isFiller, verbLength } from "./request";
import { textsOf, wordSet, wordsOf } from "./words";

/** A request, split into words. */
export type Query = {
  words: string[];
  /** How many opening words are a verb such as "open", perhaps misheard. */
  verb: number;
  /** The places of the words that carry meaning. */
  content: number[];
};

/** The words of a query from `from` up to, but not including, `to`. */
export type Span = { from: number; to: number };

export type Likeness = "exact" | "form" | "order" | "fragment" | "spelling" | "sound";

/** A term found in a query. `quality` runs from 0 to 1. */
export type Match = Span & { term: Term; by: Likeness; quality: number };

/** Wrapping in "open up" and "what's on", but part of the name in "sign up". */
const PARTICLES = wordSet("up on in out");

/** Whether the term's own words were said, as opposed to a part or something like them. */
export const isWordForWord = ({ by }: Match) => by === "exact" || by === "form" || by === "order";

export function toQuery(input: string): Query {
  const words = textsOf(wordsOf(input));
  const verb = verbLength(words);
  const isWrapping = (word: string, at: number) =>
    at < verb || isFiller(word) || (PARTICLES.has(word) && isFiller(words[at - 1] ?? ""));
  const content = words.flatMap((word, at) => (isWrapping(word, at) ? [] : at));
  return { words, verb, content };
}

/** How many meaningful words the span leaves unexplained. */
export const leftoverOf = ({ content }: Query, { from, to }: Span) =>
  content.filter((at) => at < from || at >= to).length;
