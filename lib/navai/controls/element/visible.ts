/** Rendered, though perhaps out of view. */
export function isRendered(element: Element): boolean {
  // Only checkVisibility knows of a closed <details>. Safari lacks it before 17.4.
  return (
    element.checkVisibility?.({ checkVisibilityCSS: true }) ??
    (element.getClientRects().length > 0 && getComputedStyle(element).visibility === "visible")
  );
}

export const isTransparent = (element: Element) =>
  element.checkVisibility?.({ checkOpacity: true }) === false;

export function isInWindow(element: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
}

/** Parked beside the page where no scrolling leads, as a closed drawer or a trap for bots is. */
export function isParked(element: Element): boolean {
  const { right, left } = element.getBoundingClientRect();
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
