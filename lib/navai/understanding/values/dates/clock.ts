import { range } from "../../../text/words";
import type { Lexicon } from "../../lexicon";
import { readNumber } from "../../numbers";
import { dateWordsOf } from "./words";

type Slots = Partial<Record<string, number>>;

const HALF_DAY = 12 * 60;
export const DAY = 24 * 60;

/** The one value that all readings agree on. */
export function agreed<Value>(readings: Value[]): Value | undefined {
  return new Set(readings).size === 1 ? readings[0] : undefined;
}

function slotValue(slot: string, words: string[], lexicon: Lexicon): number | undefined {
  // The "to" of "twenty to ten" is no two.
  if (words.some((word) => lexicon.numbers.homophones.has(word))) return undefined;
  const text = words.join(" ");
  const digits = readNumber(text, { lexicon }) ?? "";
  const isOne = /^0\d$/.test(digits) || readNumber(text, { lexicon, joins: false });
  const fits = (slot === "{mm}" ? /^\d\d$/ : /^\d\d?$/).test(digits);
  return isOne && fits && Number(digits) < (slot === "{h}" ? 24 : 60) ? Number(digits) : undefined;
}

/** Every way to lay a template over all of the words. */
function fillings([part, ...parts]: string[], words: string[], lexicon: Lexicon): Slots[] {
  if (!part) return words.length ? [] : [{}];
  if (part[0] !== "{") return part === words[0] ? fillings(parts, words.slice(1), lexicon) : [];
  return range(1, Math.min(3, words.length) + 1).flatMap((length) => {
    const value = slotValue(part, words.slice(0, length), lexicon);
    if (value === undefined) return [];
    return fillings(parts, words.slice(length), lexicon).map((rest) => ({
      ...rest,
      [part]: value,
    }));
  });
}

/** Within the twelve hours from `period` on, so the small hours of a night come to more than a day. */
function within(period: number, hour: number, minutes: number): number | undefined {
  const placed = period * 60 + ((minutes - period * 60 + DAY) % HALF_DAY);
  return (hour > 12 || !hour) && (placed - minutes) % DAY ? undefined : placed;
}

/** Minutes since midnight. `periods` are the parts of the day that were named, by their first hour. */
export function readClock(said: string[], periods: number[], lexicon: Lexicon): number | undefined {
  const words = said
    .slice(said[0] === "at" ? 1 : 0)
    // "3:30", and a recogniser's "330".
    .flatMap((word) => /^(\d\d?):?(\d\d)$/.exec(word)?.slice(1) ?? word);
  const readings = dateWordsOf(lexicon).templates.flatMap(({ parts, minutes: added }) =>
    fillings(parts, words, lexicon).flatMap((slots) => {
      const { "{h}": hour = 0, "{mm}": mm, "{m}": after = mm ?? 0, "{-m}": before = 0 } = slots;
      const minutes = hour * 60 + added + after - before;
      if (periods.length) return periods.map((period) => within(period, hour, minutes));
      // "A quarter to one" is 12:45.
      return hour === 1 && minutes < 60 ? minutes + HALF_DAY : (minutes + DAY) % DAY;
    }),
  );
  return agreed(readings);
}
