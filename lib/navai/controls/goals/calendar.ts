import { UserFacingError } from "../../functions/errors";
import { isCalled } from "../../understanding/on-page/speech";
import { LANGUAGES } from "../../languages";
import { range, wordsIn } from "../../text/words";
import { pressKey } from "../actions/key";
import { press } from "../actions/press";
import { waitFor } from "../actions/wait";
import { createNamer } from "../element/name";
import { focusedElement } from "../element/scopes";
import { valueOf } from "../element/state";
import { textOf, textsOf } from "../element/text";
import type { Found } from "../found";
import type { Operator } from "../operator";
import { labelOf } from "../steps/label";
import { openMenu } from "./inside";

const GRID = '[role="grid"]';
const DAY = 'td, [role="gridcell"]';
const MAX_MOVES = 1500;
const MOVE_MS = 400;
/** How far above its grid a calendar's heading may be. */
const HEADING_DEPTH = 3;

/** Each month's number, from 0, by its names in the page's language and in the voice's. */
function monthsByName(): Map<string | undefined, number> {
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
function monthOf(grid: HTMLElement, months: ReturnType<typeof monthsByName>): number {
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

/** Opens the calendar, turns to the date's month and presses its day. Nothing if there is no calendar. */
export async function pickDate(opener: Found, date: string, operator: Operator) {
  const { say, perform, check } = operator;
  const [year = 0, month = 0, day = 0] = date.split("-").map(Number);
  const months = monthsByName();
  const { shown, shut } = await openMenu(opener, operator);
  const findGrid = () =>
    shown()
      .map(({ element }) => element.closest<HTMLElement>(GRID))
      .find(Boolean);
  let grid = findGrid();
  function gap() {
    if (!grid?.isConnected) grid = findGrid();
    return grid ? year * 12 + month - 1 - monthOf(grid, months) : NaN;
  }

  async function byButton(unit: "month" | "year", isLater: boolean) {
    const turns = ({ control }: Found) => isCalled(control, isLater ? "next" : "previous");
    const buttons = shown().filter(turns);
    const button =
      buttons.find(({ control }) => isCalled(control, unit)) ??
      (unit === "month" ? buttons.find(({ control }) => !isCalled(control, "year")) : undefined);
    if (button) await press(button.element);
    return !!button;
  }
  async function byKey(unit: "month" | "year", isLater: boolean) {
    const hasFocus = () => !!grid?.contains(focusedElement());
    if (!hasFocus())
      grid?.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
    // The calendar must have seen which day has focus.
    await Promise.resolve();
    const focused = hasFocus() && focusedElement();
    if (focused) pressKey(focused, isLater ? "PageDown" : "PageUp", { shiftKey: unit === "year" });
    return !!focused;
  }

  try {
    const ways = [
      ["year", byKey],
      ["year", byButton],
      ["month", byButton],
      ["month", byKey],
    ] as const;
    for (const [unit, way] of ways) {
      for (
        let moves = 0;
        moves < MAX_MOVES && Math.abs(gap()) >= (unit === "year" ? 12 : 1);
        moves++
      ) {
        check();
        const before = gap();
        const moved =
          (await way(unit, before > 0)) &&
          (await waitFor(() => Math.abs(gap()) < Math.abs(before), MOVE_MS));
        if (!moved) break;
      }
    }
    if (Number.isNaN(gap())) return undefined;

    // The last days of the month before come first.
    const cells = [...(grid?.querySelectorAll(DAY) ?? [])].map((cell) => ({
      cell,
      day: parseInt(textOf(cell.querySelector("button") ?? cell)),
    }));
    const cell = cells
      .slice(cells.findIndex((each) => each.day === 1))
      .find((each) => each.day === day)?.cell;
    const target = gap() ? undefined : shown().find(({ element }) => cell?.contains(element));
    const label = labelOf(opener, say);
    if (!target) throw new UserFacingError(say.unsuited(label, date));
    const before = valueOf(opener.element);
    // A press on the chosen day would take it back.
    const isChosen = cell?.ariaSelected === "true" && /\d/.test(before);
    const reply = isChosen ? "" : await perform(target, { action: "press" }, { partOf: opener });
    const value = valueOf(opener.element);
    return value && (isChosen || value !== before) ? say.holds(label, value) : reply;
  } finally {
    await shut();
  }
}
