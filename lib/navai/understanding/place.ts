import type { Lexicon } from "./lexicon";
import { readNumber, readOrdinal } from "./numbers";

/** 2 for "second", and `count` for "last". */
export const placeOf = (word: string, count: number, lexicon: Lexicon) =>
  lexicon.last.has(word) ? count : readOrdinal(word, lexicon);

function withoutOpening(words: string[], lexicon: Lexicon): string[] {
  const length = Math.max(lexicon.courtesies.lengthAt(words, 0), lexicon.picks.lengthAt(words, 0));
  return length ? withoutOpening(words.slice(length), lexicon) : words;
}

/**
 * The place, from 1, that "two" or "open the last one" picks among `count` things. Every word must
 * belong to one of the language's wordings for that, so "page 2" and "back one" pick nothing.
 */
export function placeIn(said: string[], count: number, lexicon: Lexicon): number | undefined {
  const words = withoutOpening(said, lexicon);
  for (const { before, isOrdinal, after } of lexicon.places) {
    const end = words.length - after.length;
    const fits =
      before.every((word, at) => word === words[at]) &&
      after.every((word, at) => word === words[end + at]);
    const text = fits && end > before.length && words.slice(before.length, end).join(" ");
    if (!text) continue;
    const place = isOrdinal
      ? placeOf(text, count, lexicon)
      : Number(readNumber(text, { lexicon, joins: false }));
    if (place) return place;
  }
}
