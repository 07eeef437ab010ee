/** What lies outside these is cut off, or parked where no scrolling leads. */
export type Bounds = Pick<DOMRect, "top" | "right" | "bottom" | "left">;

export const UNBOUNDED: Bounds = {
  top: -Infinity,
  right: Infinity,
  bottom: Infinity,
  left: -Infinity,
};

export const overlaps = (box: Bounds, { top, right, bottom, left }: Bounds) =>
  box.bottom > top && box.left < right && box.top < bottom && box.right > left;

export const windowBounds = (): Bounds => ({
  top: 0,
  right: innerWidth,
  bottom: innerHeight,
  left: 0,
});

export function pageBounds(): Bounds {
  const { body, documentElement: root } = document;
  const isLocked = [root, body].some((box) => /hidden|clip/.test(getComputedStyle(box).overflowX));
  const sideways = isLocked ? 0 : root.scrollWidth - root.clientWidth;
  const left = -scrollX - (getComputedStyle(body).direction === "rtl" ? sideways : 0);
  // The body may be what scrolls, or be pinned in place while a popup is open.
  const top = Math.min(-scrollY, body.getBoundingClientRect().top - body.scrollTop);
  return { top, right: left + innerWidth + sideways, bottom: Infinity, left };
}

/** The bounds inside a box: its own edges where it clips, and all that it can scroll to. */
export function cut(outer: Bounds, box: Element, style: CSSStyleDeclaration): Bounds {
  const { top, right, bottom, left } = box.getBoundingClientRect();
  const { overflowX, overflowY, direction, flexDirection } = style;
  const bounds = { ...outer };
  if (overflowY !== "visible") {
    const range = scrolls(overflowY) ? box.scrollHeight - box.clientHeight : 0;
    const before = range && box.scrollTop + (flexDirection === "column-reverse" ? range : 0);
    Object.assign(bounds, { top: top - before, bottom: bottom + range - before });
  }
  if (overflowX !== "visible") {
    const range = scrolls(overflowX) ? box.scrollWidth - box.clientWidth : 0;
    const isReversed = (direction === "rtl") !== (flexDirection === "row-reverse");
    const before = range && box.scrollLeft + (isReversed ? range : 0);
    Object.assign(bounds, { left: left - before, right: right + range - before });
  }
  return bounds;
}

const scrolls = (overflow: string) => /auto|scroll/.test(overflow);
