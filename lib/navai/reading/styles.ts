// What a style alone says of hiding. It holds in a closed panel too, which has no boxes to measure.

/** Text for screen readers sits in a box of one pixel. */
const SLIVER = 1;
/** No layout moves its content this many pixels out, unless to be rid of it. */
const FAR_OUT = 999;
const CLIPPED_AWAY = /^(inset\((50%|.*\b100%)|circle\(0(px|%)?[ )]|polygon\((0(px|%)[ ,]*)+\))/;
const SHRUNK_AWAY = /^matrix\((0, 0,|[^,]+, [^,]+, 0, 0,)/;
/** A blur this strong hides a balance or a spoiler. */
const BLURRED_PX = 3;
const CLEAR = /^rgba\(.*, 0\)$|\/ 0\)$/;

const px = parseFloat;

export const clipsContent = (style: CSSStyleDeclaration) =>
  style.overflow !== "visible" && !/^(inline|contents)$/.test(style.display);

/** Hides the element with all that is inside it. */
export function hidesAll(style: CSSStyleDeclaration): boolean {
  if (style.display === "none" || style.opacity === "0") return true;
  if (style.contentVisibility === "hidden" || CLIPPED_AWAY.test(style.clipPath)) return true;
  if (style.scale === "0" || SHRUNK_AWAY.test(style.transform)) return true;
  const blur = px(/blur\((.*?)\)/.exec(style.filter)?.[1] ?? "0");
  if (blur >= BLURRED_PX || style.filter.includes("opacity(0)")) return true;
  if (style.clip.startsWith("rect")) {
    const [top = 0, right = 0, bottom = 0, left = 0] = style.clip.slice(5).split(",").map(px);
    if (right - left <= SLIVER || bottom - top <= SLIVER) return true;
  }
  if (!clipsContent(style)) return false;
  // A box that keeps its shape by padding has no height of its own.
  const height = px(style.height) + px(style.paddingTop) + px(style.paddingBottom);
  return px(style.width) <= SLIVER || height <= SLIVER || px(style.maxHeight) === 0;
}

export const movesFarOut = (style: CSSStyleDeclaration) =>
  [style.left, style.top, style.marginLeft, style.textIndent].some(
    (offset) => px(offset) <= -FAR_OUT,
  );

export const isMasked = (style: CSSStyleDeclaration) =>
  /disc|circle|square/.test(style.getPropertyValue("-webkit-text-security"));

/** Hides the element's own text, which a child may undo. */
export const hidesText = (style: CSSStyleDeclaration) =>
  style.visibility !== "visible" ||
  px(style.fontSize) <= SLIVER ||
  isMasked(style) ||
  (CLEAR.test(style.webkitTextFillColor || style.color) && !style.backgroundClip.includes("text"));
