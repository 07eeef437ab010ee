// Apart from visible.ts, since the dock needs these in the first page's script.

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
