import { range, textsOf, wordsOf } from "../../text/words";
import type { Lexicon } from "../lexicon";
import { readNumber } from "../numbers";
import { valueWordsOf } from "./words";

type Options = { joins?: boolean; takesMeasures?: boolean };

/** A number with its unit or currency: "26 degrees", "$249", "twelve euros fifty". */
export function readQuantity(
  said: string,
  lexicon: Lexicon,
  { joins = true, takesMeasures = true }: Options = {},
): string | undefined {
  const text = said
    .replace(/[.!?]$/, "")
    .replace(/^(-?)[#$€£¥+]\s*|\s*(?:[$€£¥%]|°\s?[CF]?)$/gi, "$1")
    .replace(/(?<=\d)(?=\p{L})/u, " ")
    .replace(/^\.(?=\d+$)/, `0${lexicon.numbers.decimalSign}`);
  // "5 - 3" is not 53.
  if (/[+*/=]|\s-|-(?:\s|$)/.test(text)) return undefined;
  const tokens = wordsOf(text);
  const words = textsOf(tokens);
  // "five too" is not 52, though "forty too" is 42.
  const mayJoin = joins && !words.some((word) => lexicon.numbers.homophones.has(word));
  const read = (part: string) => readNumber(part, { lexicon, joins: mayJoin });

  const { unitAt } = valueWordsOf(lexicon);
  const at = range(1, words.length).find((place) => unitAt(words, place)) ?? words.length;
  const unit = unitAt(words, at);
  if (!unit) return read(text);
  if (unit.key === "measures" && !takesMeasures) return undefined;

  const whole = read(text.slice(0, tokens[at]?.start));
  const rest = words.slice(at + unit.length).join(" ");
  if (!whole || !rest) return whole;
  const cents = unit.key === "currencies" && !whole.includes(".") ? read(rest) : undefined;
  return cents && /^\d\d$/.test(cents) ? `${whole}.${cents}` : undefined;
}
