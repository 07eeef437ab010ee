import { getRole } from "dom-accessibility-api";
import type { ControlKind } from "../../understanding/on-page/types";

/** Every element that may have a kind. */
export const CANDIDATES = `a[href], button, input, select, textarea, summary, [role],
  [contenteditable], tbody > tr, h1, h2, h3, h4, h5, h6`;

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
  ["heading", "heading"],
]);

const NOT_TYPED = /^(hidden|file|password|color|submit|reset|button|image|checkbox|radio)$/;

export function kindOf(element: HTMLElement): ControlKind | undefined {
  if (element instanceof HTMLSelectElement) return "select";
  if (takesText(element)) return "field";
  const role = getRole(element);
  if (role === "row") return isClickableRow(element) ? "link" : undefined;
  return KIND_OF_ROLE.get(role);
}

export function takesText(element: Element): boolean {
  if (element instanceof HTMLInputElement) {
    return !NOT_TYPED.test(element.type) && !element.readOnly;
  }
  return element.matches('textarea, [contenteditable]:not([contenteditable="false"])');
}

/** Many tables open a record from a click on its row, and have no link. */
const isClickableRow = (row: HTMLElement) =>
  getComputedStyle(row).cursor === "pointer" && !row.querySelector("a[href]");
