import { range } from "../../../text/words";
import { lexiconsFrom, type Lexicon } from "../../lexicon";
import { readIso } from "../iso";
import type { DateType, ValueOptions } from "../types";
import { readCalendar, readMoment, type Options } from "./calendar";
import { agreed, DAY, readClock } from "./clock";
import { withDigits } from "./digits";
import { dateWordsOf } from "./words";

const MAX_LENGTH = 120;

const padded = (numbers: number[]) => numbers.map((number) => String(number).padStart(2, "0"));
const dayText = (date: Date) =>
  padded([date.getFullYear(), date.getMonth() + 1, date.getDate()]).join("-");
const clockText = (minutes: number) =>
  padded([Math.floor(minutes / 60) % 24, minutes % 60]).join(":");

function readIn(said: string, type: DateType, lexicon: Lexicon, options: Options) {
  const all = dateWordsOf(lexicon).translate(said);
  const words = all.filter((word) => word[0] !== "@");
  const periods = all.flatMap((word) => (word[0] === "@" ? Number(word.slice(1)) : []));
  const dayIn = (part: string[], unit: "day" | "month" = "day") => {
    const date = readCalendar(withDigits(part, lexicon), unit, options);
    return date && dayText(date);
  };

  if (type === "month") return periods.length ? undefined : dayIn(words, "month")?.slice(0, -3);
  // "tonight" is a day, but the "3 30" of "3 30 pm" is none.
  if (type === "date")
    return periods.length && !/day|tomorrow/.test(words.join()) ? undefined : dayIn(words);

  const moment = periods.length ? undefined : readMoment(withDigits(words, lexicon), options);
  if (moment) {
    const time = clockText(moment.getHours() * 60 + moment.getMinutes());
    return type === "time" ? time : `${dayText(moment)}T${time}`;
  }
  if (type === "time") {
    const minutes = readClock(words, periods, lexicon);
    return minutes === undefined ? undefined : clockText(minutes);
  }

  // "March twenty three" is not the twentieth at three.
  if (!periods.length && dayIn(words)) return undefined;
  const readings = range(1, words.length).flatMap((cut) => {
    const [first, second] = [words.slice(0, cut), words.slice(cut)];
    return [
      { day: first, time: second },
      { day: second, time: first },
    ].flatMap(({ day, time }) => {
      const minutes = readClock(time, periods, lexicon);
      // "Friday at midnight" may be on either of two days.
      if (minutes === undefined || minutes >= DAY) return [];
      const date = dayIn(day);
      return date ? `${date}T${clockText(minutes)}` : [];
    });
  });
  return agreed(readings);
}

/** A date or a time in words, in the visitor's language or else in another. */
export function readDate(said: string, type: DateType, options: ValueOptions): string | undefined {
  // Signs are dropped between words, but these belong to an amount.
  if (said.length > MAX_LENGTH || /^-|[$€£%°]/.test(said)) return undefined;
  const { language, now = new Date() } = options;
  for (const lexicon of lexiconsFrom(language)) {
    const monthFirst = !!dateWordsOf(lexicon).monthFirst?.test(language || lexicon.code);
    const value = readIn(said, type, lexicon, { ...options, now, monthFirst });
    if (value) return readIso(value, type);
  }
}
