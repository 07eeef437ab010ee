import type { DateType } from "./types";

const CLOCK = /^(?:[01]\d|2[0-3])(?::[0-5]\d){1,2}$/;

/** `Date` rolls February 30th over into March, so it must give the same day back. */
const isDay = (text: string) => new Date(text).toJSON()?.slice(0, 10) === text;

/** The text itself, if an input of this type takes it. */
export function readIso(text: string, type: DateType): string | undefined {
  const isValid = {
    date: isDay(text),
    month: isDay(`${text}-01`),
    time: CLOCK.test(text),
    datetime: isDay(text.slice(0, 10)) && CLOCK.test(text.slice(11)),
  };
  return isValid[type] ? text : undefined;
}
