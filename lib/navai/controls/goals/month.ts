import { LANGUAGES } from "../../languages";
import { range, wordsIn } from "../../text/words";
import { createNamer } from "../element/name";
import { valueOf } from "../element/state";
import { textsOf } from "../element/text";

export const GRID = '[role="grid"]';
/** How far above its grid a calendar's heading may be. */
const HEADING_DEPTH = 3;

/** Each month's number, from 0, by its names in the page's language and in the voice's. */
export function monthsByName(): Map<string | undefined, number> {
  const locales = [
    document.documentElement.lang,
    navigator.language,
    ...LANGUAGES.map(({ code }) => code),
  ];
  const formats = locales
    .filter((locale) => /^[a-z]{2,3}(-[a-z]{2})?$/i.test(locale))
    .flatMap((locale) =>
      (["short", "long"] as const).map((month) => new Intl.DateTimeFormat(locale, { month })),
    );
  return new Map(
    range(0, 12).flatMap((at) =>
      formats.map(({ format }) => [wordsIn(format(new Date(2000, at)))[0], at] as const),
    ),
  );
}

/** The month that a grid shows, counted from the year 0. */
export function monthOf(grid: HTMLElement, months: ReturnType<typeof monthsByName>): number {
  const texts = [createNamer()(grid)];
  let box = grid.parentElement;
  for (let up = 0; box && up < HEADING_DEPTH; up++, box = box.parentElement) {
    const chosen = [...box.querySelectorAll("select, button")].filter(
      (each) => !each.closest(GRID),
    );
    texts.push([...textsOf(box), ...chosen.map(valueOf)].join(" "));
  }
  for (const words of texts.map(wordsIn)) {
    const month = words.map((word) => months.get(word)).find((each) => each !== undefined);
    const year = words.find((word) => /^\d{4}$/.test(word));
    if (month !== undefined && year) return Number(year) * 12 + month;
  }
  return NaN;
}
