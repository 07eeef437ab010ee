import { textsOf, toAsciiDigits, wordsOf } from "../text/words";
import { lexicons, type Lexicon } from "./lexicon";

/** The parts of a number written as one word: "veintidós", or "zweiundvierzig" as 40 and 2. */
function partsOf(word: string, { numbers }: Lexicon): string[] | undefined {
  const { cardinals, scales, and, longest } = numbers;
  const known = (part: string) => cardinals.has(part) || scales.has(part) || part === and;
  // "dreizehn" is also "drei" and "zehn", so without this each repeat doubles the ways to fail.
  const deadEnds = new Set<number>();
  function split(from: number): string[] | undefined {
    if (from === word.length) return [];
    if (deadEnds.has(from)) return undefined;
    for (let to = Math.min(word.length, from + longest); to > from; to--) {
      const part = word.slice(from, to);
      const others = (part.length > 1 || to === word.length) && known(part) && split(to);
      if (others) return [part, ...others];
    }
    deadEnds.add(from);
  }
  const parts = word ? split(0) : undefined;
  const at = parts?.indexOf(and) ?? -1;
  if (parts && at > 0 && cardinals.has(parts[at - 1] ?? "")) {
    parts.splice(at - 1, 3, ...parts.slice(at - 1, at + 2).reverse());
  }
  return parts;
}

/** Each number in the words: "ten forty two" holds 10 and 42. */
export function readWholes(said: string[], lexicon: Lexicon): number[] | undefined {
  const { cardinals, scales, homophones, repeats, and } = lexicon.numbers;
  const words = said.flatMap((word) => partsOf(word, lexicon) ?? word);
  const finished: number[] = [];
  let total = 0;
  let group: number | undefined;
  /** The next word adds to the group if it is smaller than this. */
  let room = 0;

  function valueAt(at: number): number | undefined {
    const word = words[at] ?? "";
    if (/^\d$/.test(word)) return Number(word);
    return cardinals.get(word) ?? (at === words.length - 1 ? homophones.get(word) : undefined);
  }

  for (const [at, word] of words.entries()) {
    const isLast = at === words.length - 1;
    if (word === and && room >= 10 && !isLast) continue;
    if (at === 0 && lexicon.one.has(word) && scales.has(words[1] ?? "")) continue;

    const times = repeats.get(word);
    if (times) {
      const repeated = valueAt(at + 1);
      if (repeated === undefined || repeated > 9) return undefined;
      if (group !== undefined) finished.push(total + group);
      // The last of them is the next word itself.
      finished.push(...Array<number>(times - 1).fill(repeated));
      [total, group, room] = [0, undefined, 0];
      continue;
    }
    const scale = scales.get(word);
    if (scale) {
      group = (group || 1) * scale;
      if (scale > 100) [total, group] = [total + group, 0];
      room = scale >= 100 ? scale : 0;
      continue;
    }
    const value = valueAt(at);
    if (value === undefined) return undefined;
    if (group !== undefined && (value === 0 || value >= room)) {
      // The "ein" of "auf 5 ein" belongs to the verb.
      if (lexicon.one.has(word) && isLast) return undefined;
      finished.push(total + group);
      total = group = 0;
    }
    group = (group ?? 0) + value;
    room = value >= 100 ? 100 : value >= 20 && value % 10 === 0 ? 10 : 0;
  }
  return group === undefined ? undefined : [...finished, total + group];
}

type Options = { joins?: boolean; lexicon?: Lexicon };

/**
 * The digits of a text that is one number, in words or in any script's digits. Numbers said one
 * after another are its digits, so "ten forty two" is 1042, unless `joins` is off.
 */
export function readNumber(text: string, { joins = true, lexicon }: Options = {}) {
  const digits = toAsciiDigits(text).trim();
  const swap = (sign: string) => (sign === "." ? "," : ".");
  const written = (
    lexicon?.numbers.decimalSign === "," ? digits.replace(/(?<=\d)[.,](?=\d)/g, swap) : digits
  ).replace(/(?<=\d),(?=\d{3}\b)/g, "");
  if (/^-?\d+(?:\.\d+)?$/.test(written)) return written;
  // "once" and "elf" are numbers only in a Spanish or a German sentence.
  const languages = lexicon ? [lexicon] : lexicons();
  const [, word = "", amount] = /^(\S+) (\d+(?:\.\d+)?)$/.exec(written.toLowerCase()) ?? [];
  if (languages.some(({ numbers }) => numbers.minus.includes(word))) return `-${amount}`;
  // "1-2" and "1,5" are not twelve and fifteen.
  if (/\d[^\d\s]+\d/.test(written)) return undefined;

  const words = textsOf(wordsOf(written));
  return languages.map((language) => readSpelt(words, language, joins)).find(Boolean);
}

function readSpelt(words: string[], lexicon: Lexicon, joins: boolean): string | undefined {
  const { minus, point, halves = [] } = lexicon.numbers;
  const sign = minus.includes(words[0] ?? "") ? "-" : "";
  const text = words.slice(sign.length).join(" ");
  const half = halves.find((ending) => text.endsWith(ending));
  const parts = half ? [text.slice(0, -half.length).trim(), "5"] : text.split(` ${point} `);
  if (half && /^\d+$/.test(parts[0] ?? "")) return sign + parts.join(".");
  const [whole, ...fractions] = parts.map((part) => readWholes(part.split(" "), lexicon));
  if (!whole || (whole.length > 1 && !joins)) return undefined;
  if (fractions.length > 1 || fractions.includes(undefined)) return undefined;
  return sign + [whole, ...fractions].map((numbers) => numbers?.join("")).join(".");
}

/** 2 for "second" and "2nd". */
export function readOrdinal(word: string, { numbers }: Lexicon): number | undefined {
  return (
    numbers.ordinals.get(word) ??
    (Number(/^(\d+)(?:st|nd|rd|th|o|a)$/.exec(word)?.[1]) || undefined)
  );
}

/** The ordinal at this place, unless it is the "second" of "just a second". */
export const ordinalIn = (words: readonly string[], at: number, lexicon: Lexicon) =>
  lexicon.one.has(words[at - 1]) ? undefined : readOrdinal(words[at] ?? "", lexicon);

/** A number, an ordinal or a vague amount such as "several". */
export function isQuantity(word: string, lexicon: Lexicon): boolean {
  const { cardinals, scales, ordinals } = lexicon.numbers;
  const isListed = [cardinals, scales, ordinals, lexicon.amounts].some((list) => list.has(word));
  return isListed || /^x?\d/.test(word);
}
