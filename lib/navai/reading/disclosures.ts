import { isExpanded } from "../controls/element/state";
import { referredBy } from "../controls/element/tree";
import { DIALOG } from "../controls/layers";

const POPUP = `${DIALOG}, [popover], [role="menu"], [role="listbox"], [role="tooltip"]`;
const OPENS_NO_TEXT = `[aria-haspopup]:not([aria-haspopup="false"]), [role="combobox"], [role="tab"]`;

/** A summary or a button that shows and hides a part of the page, and not a menu or a dialog. */
export const isTrigger = (element: Element) =>
  isExpanded(element) !== undefined && !element.matches(OPENS_NO_TEXT);

export const panelsOf = (trigger: Element) =>
  referredBy(trigger, "aria-controls").filter((panel) => !panel.matches(POPUP));

/** The closed panels of a document or a shadow root, each with its trigger. */
export function closedPanelsIn(root: Node): Map<Element, Element> {
  const triggers = (root as ParentNode).querySelectorAll('[aria-expanded="false"][aria-controls]');
  return new Map(
    [...triggers]
      .filter(isTrigger)
      .flatMap((trigger) => panelsOf(trigger).map((panel) => [panel, trigger] as const)),
  );
}

export const isInClosedDetails = (node: Node, parent: Element | null) =>
  parent instanceof HTMLDetailsElement && !parent.open && node.nodeName !== "SUMMARY";
