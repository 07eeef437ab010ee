import { fold, range } from "../../text/words";
import type { Lexicon } from "../lexicon";
import { readNumber } from "../numbers";
import { valueWordsOf } from "./words";

/** A stretch of a spelt value. A `word` is as it was written, and the others were said by name. */
export type Piece = { text: string; kind: "word" | "sign" | "spelt" };

/** "ada underscore double five" as "ada", "_" and "55". */
export function spell(said: string, lexicon: Lexicon): Piece[] {
  const chunks = said.replace(/[.!?]+$/, "").match(/[^\s,]+,?/g) ?? [];
  const written = chunks.map((chunk) => chunk.replace(",", ""));
  const words = written.map(fold);
  const { repeats, homophones, scales, cardinals } = lexicon.numbers;
  const isDigit = (at: number) => (cardinals.get(words[at] ?? "") ?? 10) < 10;
  // A comma ends a number, and so does the "hundred" of "eight hundred five five five".
  const endsNumber = (at: number) =>
    chunks[at]?.endsWith(",") ||
    (scales.has(words[at] ?? "") && isDigit(at + 1) && isDigit(at + 2));

  function pieceAt(at: number): [piece: Piece, length: number] {
    const sign = valueWordsOf(lexicon).signAt(words, at);
    if (sign)
      return [{ text: sign.key, kind: /[a-z]/.test(sign.key) ? "spelt" : "sign" }, sign.length];
    const [times, next] = [repeats.get(words[at] ?? ""), written[at + 1]];
    if (times && next?.length === 1) return [{ text: next.repeat(times), kind: "spelt" }, 2];

    let found: [Piece, number] = [{ text: written[at] ?? "", kind: "word" }, 1];
    for (const last of range(at, words.length)) {
      const word = words[last] ?? "";
      if (!/^\p{L}+(?:-\p{L}+)*$/u.test(word) || homophones.has(word)) break;
      const text = readNumber(words.slice(at, last + 1).join(" "), { lexicon });
      // Alone, "ein" is an article.
      const isNumber = text && /^\d+$/.test(text) && !(last === at && lexicon.one.has(word));
      if (isNumber) found = [{ text, kind: "spelt" }, last + 1 - at];
      // "double" and "and" make a number only with the word after them.
      if (endsNumber(last) || last - at > found[1]) break;
    }
    return found;
  }

  const pieces: Piece[] = [];
  for (let at = 0; at < words.length;) {
    const [piece, length] = pieceAt(at);
    pieces.push(piece);
    at += length;
  }
  return pieces;
}

export const joined = (pieces: Piece[]) => pieces.map(({ text }) => text).join("");
