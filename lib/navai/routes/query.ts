import type { Term } from "./catalog";
import { isFiller, verbLength } from "./request";
import { textsOf, wordsOf } from "./words";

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

export type Likeness = "exact" | "form" | "fragment" | "spelling" | "sound";

/** A term found in a query. `quality` runs from 0 to 1. */
export type Match = Span & { term: Term; by: Likeness; quality: number };

export function toQuery(input: string): Query {
  const words = textsOf(wordsOf(input));
  const verb = verbLength(words);
  const content = words.flatMap((word, at) => (at < verb || isFiller(word) ? [] : at));
  return { words, verb, content };
}

/** How many meaningful words the span leaves unexplained. */
export const leftoverOf = ({ content }: Query, { from, to }: Span) =>
  content.filter((at) => at < from || at >= to).length;
