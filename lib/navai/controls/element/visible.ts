import { remembered } from "../../remembered";
import { isInWindow, isTransparent } from "./rendered";

/** Parked beside or above the page where no scrolling leads, as a closed drawer or a trap for bots is. */
export function isParked(element: Element): boolean {
  const { right, left, bottom } = element.getBoundingClientRect();
  if (bottom < 0 && bottom + scrollRangeAround(element) < 0) return true;
  if (right > 0 && left < document.documentElement.clientWidth) return false;
  for (let pane = element.parentElement; pane; pane = pane.parentElement) {
    const { overflowX, position } = getComputedStyle(pane);
    const scrolls = pane === document.scrollingElement || /auto|scroll/.test(overflowX);
    if (scrolls && (right <= 0 ? pane.scrollLeft !== 0 : pane.scrollWidth > pane.clientWidth)) {
      return false;
    }
    if (position === "fixed") break;
  }
  return true;
}

/** How far the panes around it can scroll, which bounds how far above the window it can be. */
const scrollRangeAround = ({ parentElement: pane }: Element): number =>
  pane ? pane.scrollHeight - pane.clientHeight + scrollRangeAround(pane) : 0;

/** Gives a test for what is cut to nothing, as in a closed accordion, while the page stays as it is. */
export function createClipTest(): (element: HTMLElement) => boolean {
  const isClipped = remembered((box: HTMLElement): boolean => {
    if (box === document.body) return false;
    // A table's parts grow to hold their content, and there may be thousands.
    if (/^t[dhr]$/.test(box.localName) && box.parentElement) return isClipped(box.parentElement);
    const { overflowY, position, display } = getComputedStyle(box);
    const clips = overflowY !== "visible" && !/^(inline|contents)$/.test(display);
    if (clips && !(box.offsetHeight && box.offsetWidth)) return true;
    const holder = /absolute|fixed/.test(position) ? box.offsetParent : box.parentElement;
    return holder instanceof HTMLElement && isClipped(holder);
  });
  return isClipped;
}

/** What the visitor sees of a control: a styled checkbox is often hidden behind its label. */
export function faceOf(element: HTMLElement): HTMLElement {
  const isTiny = element.offsetWidth <= 1 || isTransparent(element);
  return (isTiny && element instanceof HTMLInputElement && element.labels?.[0]) || element;
}

/** In the window, with nothing over its middle. */
export function isInSight(element: Element): boolean {
  if (!isInWindow(element)) return false;
  // The middle of a link that wraps may lie between its lines.
  const box = element.getClientRects()[0];
  if (!box) return false;
  const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2;
  const y = (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2;
  return element.contains(document.elementFromPoint(x, y));
}
