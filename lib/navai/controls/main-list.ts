import { ROW } from "./element/row";
import { isRendered } from "./element/rendered";
import { holds } from "./element/scopes";
import { isDialog } from "./layers";
import type { Found } from "./found";

const NOT_CONTENT =
  'nav, aside, thead, tfoot, [role="navigation"], [role="tablist"], [role="menubar"]';
const HEADER_ROW = ':has(> [role="columnheader"]), tr:not(:has(> td))';
/** A table or a list beats a somewhat longer run of boxes that only look like one. */
const MARKED_UP_WEIGHT = 3;

/** Sets each control's `position`, which "the second one" refers to. */
export function numberMainList(found: Found[], front?: HTMLElement): void {
  const inFront = front ? found.filter(({ element }) => holds(front, element)) : [];
  if (front && !isDialog(front)) {
    const items = inFront.filter(({ control }) => control.kind !== "heading");
    return items.forEach(({ control }, at) => (control.position = at + 1));
  }

  const inMain = found.filter(({ control }) => control.place === "main");
  const rows = longestList(inFront) ?? longestList(inMain) ?? [];
  const positions = new Map(rows.map((row, at) => [row, at + 1]));
  for (const each of found) {
    const row = itemOf(each);
    each.control.position = row && positions.get(row);
  }
}

const itemOf = ({ control, element, row }: Found) => (control.kind === "option" ? element : row);

/** Every row of the list that has the most rows with controls. */
function longestList(found: Found[]): Element[] | undefined {
  const lists = new Map<Element, Set<Element>>();
  for (const row of new Set(found.map(itemOf))) {
    const list = row?.parentElement;
    if (row && list) lists.set(list, (lists.get(list) ?? new Set()).add(row));
  }
  const linked = new Set(found.filter(({ control }) => control.kind === "link").map(itemOf));
  function weightOf(rows: Set<Element>): number {
    const [first] = rows;
    if (first?.matches(`${ROW}, [role="option"]`)) return rows.size * MARKED_UP_WEIGHT;
    // One box with a title is a section, unless it leads somewhere as a last search result does.
    return rows.size > 1 || linked.has(first) ? rows.size : 0;
  }
  const [longest] = [...lists]
    .filter(([list, rows]) => weightOf(rows) && !list.closest(NOT_CONTENT))
    .sort(([, a], [, b]) => weightOf(b) - weightOf(a));
  if (!longest) return undefined;

  // A row with no control still counts, as it does for the visitor.
  const [list, used] = longest;
  const sample = [...used].at(-1);
  const isAlike = (row: Element) =>
    row.localName === sample?.localName &&
    (row.matches("tr, li") || row.className === sample.className);
  const isRow = (row: Element) => used.has(row) || (isAlike(row) && isRendered(row));
  const rows = [...list.children].filter(isRow);
  return rows[0]?.matches(HEADER_ROW) ? rows.slice(1) : rows;
}
