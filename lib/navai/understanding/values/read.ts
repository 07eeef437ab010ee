import { fold, toAsciiDigits } from "../../text/words";
import { lexiconsFrom, type Lexicon } from "../lexicon";
import { readEmail, readUrl } from "./addresses";
import { readDigits, readPostcode } from "./codes";
import { readQuantity } from "./quantity";
import type { DateType, ValueOptions, ValueType } from "./types";
import { valueWordsOf } from "./words";

const MAX_SPOKEN_LENGTH = 300;

const READERS = {
  number: readQuantity,
  digits: readDigits,
  postcode: readPostcode,
  email: readEmail,
  url: readUrl,
};

/** The first language that knows most of the signs. Any other would take their names for letters. */
function spellerOf(text: string, languages: Lexicon[]): Lexicon {
  const words = fold(text).split(/[\s,]+/);
  const signsIn = (lexicon: Lexicon) =>
    words.filter((_, at) => valueWordsOf(lexicon).signAt(words, at)).length;
  return languages.reduce((best, other) => (signsIn(other) > signsIn(best) ? other : best));
}

/** The words as an HTML input of this type takes them, if they are wholly such a value. */
export function readValue(
  said: string,
  type: Exclude<ValueType, DateType>,
  { language }: ValueOptions = {},
): string | undefined {
  if (type === "text") return said;
  const text = toAsciiDigits(said).trim();
  if (type === "url" && /^https?:\/\/\S*[^\s.]$/i.test(text)) return text;
  if (text.length > MAX_SPOKEN_LENGTH) return undefined;

  const languages = lexiconsFrom(language);
  const tried = type === "email" || type === "url" ? [spellerOf(text, languages)] : languages;
  return tried.map((lexicon) => READERS[type](text, lexicon)).find(Boolean);
}
