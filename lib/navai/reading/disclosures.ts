import { isExpanded } from "../controls/element/state";
import { isRendered } from "../controls/element/rendered";
import { DIALOG } from "../controls/layers";
import { clipsContent } from "./styles";
import { referredBy } from "./tree";

const POPUP = `${DIALOG}, [popover], [role="menu"], [role="listbox"], [role="tooltip"]`;
const OPENS_NO_TEXT = `[aria-haspopup]:not([aria-haspopup="false"]), [role="combobox"], [role="tab"]`;

/** A summary or a button that shows and hides a part of the page, and not a menu or a dialog. */
export const isTrigger = (element: Element) =>
  isExpanded(element) !== undefined && !element.matches(OPENS_NO_TEXT);

export const panelsOf = (trigger: Element) =>
  referredBy(trigger, "aria-controls")
    .filter((panel) => !panel.matches(POPUP))
    .flatMap((panel) => [panel, ...foldedPartOf(panel)]);

/** A panel that slides shut is often a grid, whose one child is what gets cut to nothing. */
function foldedPartOf(panel: Element): Element[] {
  if (panel.childElementCount !== 1 || getComputedStyle(panel).display !== "grid") return [];
  return [...panel.children].filter(
    (child) => isRendered(child) && clipsContent(getComputedStyle(child)),
  );
}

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
