import { UserFacingError } from "../../functions/errors";
import { isCalled, mentions } from "../../understanding/on-page/speech";
import { waitFor } from "../actions/wait";
import { COLUMN_HEADER } from "../element/kind";
import type { Found } from "../found";
import type { Operator } from "../operator";
import { survey } from "../survey";
import { headersNamed } from "./columns";
import { lookInEach } from "./inside";

/** A header goes round ascending, descending and unsorted. */
const MAX_PRESSES = 3;
/** The rows may come from a server. */
const ROWS_MS = 2000;
/** Fewer values may be in order by chance. */
const MIN_VALUES = 3;

function valuesUnder(header: Element): string[] {
  const at = [...(header.parentElement?.children ?? [])].indexOf(header);
  const rows = header
    .closest('table, [role="table"], [role="grid"]')
    ?.querySelectorAll('tr, [role="row"]');
  return [...(rows ?? [])]
    .filter((row) => !row.contains(header) && !row.closest("thead, tfoot"))
    .flatMap((row) => row.children[at]?.textContent.trim() || []);
}

function amountOf(text: string): number {
  if (/^\d{4}-\d\d-\d\d|^(\d\d? )?\p{L}{3,9}\.? (\d\d?, )?\d{4}\b/u.test(text))
    return Date.parse(text);
  return /^[^\p{L}\d]*[\d,]+(\.\d+)?[^\p{L}\d]*$/u.test(text)
    ? Number(text.replace(/[^\d.-]/g, ""))
    : NaN;
}

/** The order that the header states, or else that its values are in. */
function orderOf(header?: Element | null): string | undefined {
  if (!header) return undefined;
  if (header.closest("table, [role=grid], [role=table]")?.querySelector("[aria-sort]")) {
    return header.ariaSort ?? "none";
  }
  const values = valuesUnder(header);
  const amounts = values.map(amountOf);
  // "06/01/2025" and "2 days ago" are in no order that their letters show.
  const isText = values.every((value) => /^\p{L}/u.test(value)) && amounts.every(Number.isNaN);
  const signs = values
    .slice(1)
    .map((value, at) =>
      isText
        ? value.localeCompare(values[at] ?? "", undefined, { numeric: true })
        : (amounts[at + 1] ?? NaN) - (amounts[at] ?? NaN),
    );
  if (new Set(values).size < MIN_VALUES) return undefined;
  if (signs.every((sign) => sign >= 0)) return "ascending";
  return signs.every((sign) => sign <= 0) ? "descending" : undefined;
}

export async function sortBy(found: Found, direction: string | undefined, operator: Operator) {
  const { say, perform } = operator;
  const { name, column, kind, opens } = found.control;
  if (!column || kind === "heading") throw new UserFacingError(say.cannot(name));
  const wanted = mentions(direction, "descending") ? "descending" : "ascending";
  // A table may be drawn anew with each order.
  const current = () =>
    survey().find(({ element }) => element === found.element) ?? headersNamed(name)[0];
  const header = () => current()?.element.closest(COLUMN_HEADER);
  const state = () => `${orderOf(header())} ${valuesUnder(header() ?? found.element)}`;
  const sorted = () => say.sorted(name, orderOf(header()) === "descending");
  const isSorted = () => orderOf(header()) === wanted;

  if (opens) {
    const reply = await lookInEach(
      [found],
      {
        pick: (items) => items.filter(({ control }) => isCalled(control, wanted)).slice(0, 1),
        use: (item) => perform(item, { action: "choose" }, { onlyLooks: true }),
      },
      operator,
    );
    if (typeof reply !== "string") throw new UserFacingError(say.cannot(name));
    return (await waitFor(isSorted, ROWS_MS)) ? sorted() : reply;
  }
  // Values may be in order by chance, so they count only once a press has moved them.
  const first = state();
  let hasMoved = false;
  for (let presses = 0; presses < MAX_PRESSES; presses++) {
    if ((presses || header()?.ariaSort) && isSorted()) break;
    const [before, button] = [state(), current()];
    if (button) await perform(button, { action: "press" }, { onlyLooks: true });
    await waitFor(() => header() && state() !== before, ROWS_MS);
    hasMoved ||= state() !== first;
    if (!orderOf(header()) || (!direction && orderOf(header()) !== "none")) break;
  }
  const isKnown = (hasMoved || header()?.ariaSort) && /ending$/.test(orderOf(header()) ?? "");
  return isKnown ? sorted() : say.pressed(name);
}
