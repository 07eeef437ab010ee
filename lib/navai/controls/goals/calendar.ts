import { UserFacingError } from "../../functions/errors";
import { isCalled } from "../../understanding/on-page/speech";
import { pressKey } from "../actions/key";
import { press } from "../actions/press";
import { waitFor } from "../actions/wait";
import { isRisky } from "../element/risk";
import { focusedElement } from "../element/scopes";
import { valueOf } from "../element/state";
import { textOf } from "../element/text";
import type { Found } from "../found";
import type { Operator } from "../operator";
import { labelOf } from "../steps/label";
import { openMenu } from "./menu";
import { GRID, monthOf, monthsByName } from "./month";

const DAY = 'td, [role="gridcell"]';
const MAX_MOVES = 1500;
const MOVE_MS = 400;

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
    const buttons = shown().filter((each) => turns(each) && !isRisky(each.element, each.control));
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
