import { SMALL_NUMBERS, textsOf, toAsciiDigits, wordsOf } from "./words";

const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const VALUES = new Map<string, number>([
  ...SMALL_NUMBERS.map((word, value) => [word, value] as const),
  ...TENS.map((word, at) => [word, 20 + at * 10] as const),
  ...Object.entries({ oh: 0, fourty: 40, hundred: 100, thousand: 1e3, million: 1e6 }),
]);
/** How a recogniser may write the last word of a number, as in "order forty to". */
const HOMOPHONES = new Map(Object.entries({ won: 1, to: 2, too: 2, for: 4, ate: 8 }));

/** Numbers said one after another are digits of one number: "ten forty two" is 1042. */
function readWhole(words: string[]): string | undefined {
  let digits = "";
  let total = 0;
  let group: number | undefined;
  /** The next word adds to the group if it is smaller than this. */
  let room = 0;

  for (const [at, word] of words.entries()) {
    if (word === "and" && room >= 100) continue;
    if (word === "a" && (VALUES.get(words[at + 1] ?? "") ?? 0) >= 100) continue;
    const value =
      VALUES.get(word) ??
      (/^\d$/.test(word) ? Number(word) : undefined) ??
      (at === words.length - 1 ? HOMOPHONES.get(word) : undefined);
    if (value === undefined) return undefined;

    if (value >= 100) {
      group = (group || 1) * value;
      if (value > 100) [total, group] = [total + group, 0];
      room = value;
      continue;
    }
    if (group !== undefined && (value === 0 || value >= room)) {
      digits += total + group;
      total = group = 0;
    }
    group = (group ?? 0) + value;
    room = value >= 20 ? 10 : 0;
  }
  return group === undefined ? undefined : digits + (total + group);
}

/** The digits of a text that is one number, in English words or in any script's digits. */
export function readNumber(text: string): string | undefined {
  const written = toAsciiDigits(text)
    .trim()
    .replace(/(?<=\d),(?=\d{3}\b)/g, "");
  if (/^-?\d+(?:\.\d+)?$/.test(written)) return written;
  // "1-2" and "1,5" are not twelve and fifteen.
  if (/\d[^\d\s]+\d/.test(written)) return undefined;

  const words = textsOf(wordsOf(written));
  const sign = words[0] === "minus" ? "-" : "";
  const parts = words.slice(sign.length).join(" ").split(" point ");
  const numbers = parts.map((part) => readWhole(part.split(" ")));
  return parts.length > 2 || numbers.includes(undefined) ? undefined : sign + numbers.join(".");
}
