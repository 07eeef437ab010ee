import { casual } from "chrono-node/en";
import { range } from "../../../text/words";
import type { ValueOptions } from "../types";

export type Options = ValueOptions & { now: Date; monthFirst: boolean };

/** Added to a date to learn whether it lacks a year. It has a February 29th. */
const ANY_YEAR = 2000;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*$/;
/** The library picks a day for these, which would be a guess. */
const VAGUE = /^(?:this|next|last|past) (?:week|month|year)$|weekend|weekday/;

/** What the library makes of the text, if that is all of it and no range. */
function parse(text: string, now: Date) {
  const [result] = casual.parse(text, now);
  return result?.text === text && !result.end ? result.start : undefined;
}

/** In the library's order: "3/5/2030", "last friday", "friday next week". */
function reorder(text: string, { monthFirst }: Options): string {
  if (/^\d+(?: \d+){1,2}$/.test(text)) {
    const ordered = monthFirst ? text : text.replace(/^(\d\d?) (\d\d?)\b/, "$2 $1");
    return ordered.replace(/ /g, "/");
  }
  return text
    .replace(/(\w+) (last|next|coming)$/, "$2 $1")
    .replace(/coming (?=week|month|year)/, "next ")
    .replace(/^(\w+ week) (\w+day)$/, "$2 $1")
    .replace(/ of (?=\d{4}$)/, " ");
}

/** The one that is nearest to `today`, on the preferred side of it. */
function nearest(dates: Date[], today: Date, prefer: Options["prefer"]): Date | undefined {
  const ahead = (date: Date) => date.getTime() - today.getTime();
  return dates
    .filter((date) => !prefer || (prefer === "past" ? ahead(date) <= 0 : ahead(date) >= 0))
    .sort((a, b) => Math.abs(ahead(a)) - Math.abs(ahead(b)))[0];
}

/** The day or the month that English words with digits name. */
export function readCalendar(said: string, unit: "day" | "month", options: Options) {
  const { now, prefer } = options;
  const [year, month, today] = [now.getFullYear(), now.getMonth(), now.getDate()];
  const text = reorder(said, options);
  if (unit === "day" && VAGUE.test(text)) return undefined;
  if (unit === "day" && WEEKDAY.test(text.replace("coming ", ""))) {
    const isComing = text.startsWith("coming");
    const from = isComing ? 1 : prefer === "past" ? -6 : 0;
    return parse(
      `this ${text.replace("coming ", "")}`,
      new Date(year, month, today + from),
    )?.date();
  }

  const probe = parse(`${text}${text.includes("/") ? "/" : " "}${ANY_YEAR}`, now);
  const lacksYear =
    probe?.get("year") === ANY_YEAR && !probe.isCertain("hour") && !/\d{4}/.test(text);
  const found = lacksYear ? probe : parse(text, now);
  if (!found || found.isCertain("hour")) return undefined;
  const hasDay = found.isCertain("day") || found.isCertain("weekday");
  // "in two months" names both.
  const isCounted = /\d (?:month|year)/.test(text);
  const fits = unit === "day" ? hasDay : found.isCertain("month") && !hasDay;
  if (!fits && !isCounted) return undefined;

  const named = found.date();
  const sameDays = range(year - 8, year + 9)
    .map((each) => new Date(each, named.getMonth(), named.getDate()))
    .filter((date) => date.getMonth() === named.getMonth());
  const date = lacksYear
    ? nearest(sameDays, new Date(year, month, unit === "day" ? today : 1), prefer)
    : named;
  // "Friday the fifth of March" must be a Friday.
  return found.isCertain("weekday") && found.get("weekday") !== date?.getDay() ? undefined : date;
}

/** "now", "in two hours" or "ten minutes ago". */
export function readMoment(text: string, { now }: Options): Date | undefined {
  const isMoment = /^(?:now|(?:in |past )?(?:\d+ (?:hour|minute)s? ?)+(?:ago|later)?)$/.test(text);
  return isMoment ? parse(text, now)?.date() : undefined;
}
