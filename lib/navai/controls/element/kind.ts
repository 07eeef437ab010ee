import { getRole } from "dom-accessibility-api";
import type { ControlKind } from "../../understanding/on-page/types";
import { isTag } from "./scopes";

/** shadcn/ui gives a card's title no heading. */
const TITLE = 'legend, caption, [data-slot="card-title"]';
const PRESSED = 'a[href], button, input, select, textarea, [role="button"], [role="link"]';

/** Every element that may have a kind. */
export const CANDIDATES = `${PRESSED}, a, summary, [role], [aria-selected], [contenteditable], ${TITLE}, tbody > tr, th,
  [role="grid"] td, h1, h2, h3, h4, h5, h6`;

export const COLUMN_HEADER = `[role="columnheader"], thead th, th[scope="col"],
  tr:first-child:not(:has(> td)) > th`;

const KIND_OF_ROLE = new Map<string | null, ControlKind>([
  ["button", "button"],
  ["link", "link"],
  ["tab", "tab"],
  ["menuitem", "menuitem"],
  ["menuitemcheckbox", "checkbox"],
  ["menuitemradio", "radio"],
  ["option", "option"],
  ["treeitem", "option"],
  ["radio", "radio"],
  ["checkbox", "checkbox"],
  ["switch", "switch"],
  ["combobox", "select"],
  ["slider", "slider"],
  ["spinbutton", "slider"],
  ["heading", "heading"],
]);

const NOT_TYPED = /^(hidden|file|password|color|submit|reset|button|image|checkbox|radio|range)$/;

export function kindOf(element: HTMLElement): ControlKind | undefined {
  if (isTag(element, "select")) return "select";
  if (takesText(element)) return "field";
  const role = getRole(element);
  if (role === "button" && element.ariaHasPopup === "listbox") return "select";
  const kind = KIND_OF_ROLE.get(role);
  if (kind) return kind;
  if (role === "row") return kindOfRow(element);
  if (element.matches(COLUMN_HEADER)) return kindOfHeader(element);
  if (role === "gridcell" || role === "cell") return isUsedCell(element) ? "cell" : undefined;
  // Another role, such as `listitem`, does not stop a button from being one.
  if (element.matches("button, a[href]")) return isTag(element, "a") ? "link" : "button";
  // Some libraries leave the role out.
  if (!element.role && element.ariaSelected !== null) return "option";
  if (isTag(element, "a")) return looksClickable(element) ? "button" : undefined;
  return element.matches(TITLE) && !element.querySelector("h1, h2, h3, h4") ? "heading" : undefined;
}

export function takesText(element: Element): boolean {
  if (isTag(element, "input")) return !NOT_TYPED.test(element.type) && !element.readOnly;
  return element.matches(
    'textarea, [contenteditable]:not([contenteditable="false"], [role="spinbutton"])',
  );
}

const looksClickable = (element: Element) => getComputedStyle(element).cursor === "pointer";

function kindOfRow(row: HTMLElement): ControlKind | undefined {
  if (row.querySelector(COLUMN_HEADER)) return undefined;
  if (row.hasAttribute("aria-expanded") || row.closest('[role="treegrid"]')) return "option";
  // Many tables open a record from a click on its row, and have no link.
  return looksClickable(row) && !row.querySelector("a[href]") ? "link" : undefined;
}

/** A header with a button of its name is worked through that. */
function kindOfHeader(header: HTMLElement): ControlKind | undefined {
  const text = header.textContent.trim();
  const inner = [...header.querySelectorAll(PRESSED)];
  if (!text || inner.some((each) => each.textContent.trim())) return undefined;
  return header.ariaSort || looksClickable(header) ? "button" : "heading";
}

const isUsedCell = (cell: HTMLElement) =>
  cell.closest('[role="grid"], [role="treegrid"]') !== null &&
  !cell.querySelector(PRESSED) &&
  cell.textContent.trim() !== "";
