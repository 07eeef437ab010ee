import { fold } from "../../text/words";
import { lexicons, type Lexicon } from "../lexicon";
import { joined, spell, type Piece } from "./spelling";
import { valueWordsOf } from "./words";

const DIGITS = /^\+?\(?\d(?:[\d ()./-]*\d)?$/;
const POSTCODE = /^(?=.*\d)(?=.{3,10}$)[A-Z\d]+(?:[ -][A-Z\d]+){0,2}$/;

/** A phone number or a PIN. Written digits keep their zeros, spaces and signs. */
export function readDigits(said: string, lexicon: Lexicon): string | undefined {
  const { zeros } = valueWordsOf(lexicon);
  const spelt = spell(said, lexicon).map(({ text }) =>
    [...fold(text)].every(zeros.has) ? "0".repeat(text.length) : text,
  );
  return [said.replace(/\.$/, ""), spelt.join("")].find((text) => DIGITS.test(text));
}

/** Letters come in ones and twos, and the "in" of "in 500" is none. */
const isTalk = ({ text, kind }: Piece) =>
  kind === "word" &&
  /^\p{L}{2,}$/u.test(text) &&
  (text.length > 2 ||
    (text !== text.toUpperCase() && lexicons().some((each) => each.vocabulary.has(fold(text)))));

export function readPostcode(said: string, lexicon: Lexicon): string | undefined {
  const text = said.replace(/(?<=\p{L})\.|\.$/gu, " ").trim();
  const pieces = spell(text, lexicon);
  if (pieces.some(isTalk)) return undefined;
  const isWritten = pieces.every((piece) => piece.kind === "word" && piece.text.length > 1);
  const code = isWritten
    ? text
    : (readDigits(text.replace(/(?<=\d) (?=\d)/g, ""), lexicon) ?? joined(pieces));
  return POSTCODE.test(code.toUpperCase()) ? code.toUpperCase() : undefined;
}
