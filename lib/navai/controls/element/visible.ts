import { remembered } from "../../remembered";
import { isTransparent } from "./rendered";
import { frameOf, holds, isTag } from "./scopes";

/** Parked beside or above the page where no scrolling leads, as a closed drawer or a trap for bots is. */
export function isParked(element: Element): boolean {
  const owner = element.ownerDocument;
  const { right, left, bottom } = element.getBoundingClientRect();
  if (bottom < 0 && bottom + scrollRangeAround(element) < 0) return true;
  if (right > 0 && left < owner.documentElement.clientWidth) return false;
  for (let pane = element.parentElement; pane; pane = pane.parentElement) {
    const { overflowX, position } = getComputedStyle(pane);
    const scrolls = pane === owner.scrollingElement || /auto|scroll/.test(overflowX);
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
    if (box === box.ownerDocument.body) return false;
    // A table's parts grow to hold their content, and there may be thousands.
    if (/^t[dhr]$/.test(box.localName) && box.parentElement) return isClipped(box.parentElement);
    const { overflowY, position, display } = getComputedStyle(box);
    const clips = overflowY !== "visible" && !/^(inline|contents)$/.test(display);
    if (clips && (box.offsetHeight === 0 || box.offsetWidth === 0)) return true;
    const holder = /absolute|fixed/.test(position) ? box.offsetParent : box.parentElement;
    return !!holder && isClipped(holder as HTMLElement);
  });
  return isClipped;
}

/** What the visitor sees of a control: a styled checkbox or slider is hidden behind something else. */
export function faceOf(element: HTMLElement): HTMLElement {
  if (!isTag(element, "input")) return element;
  if (element.type === "range" && getComputedStyle(element).clipPath !== "none") {
    return element.parentElement ?? element;
  }
  const isTiny = element.offsetWidth <= 1 || isTransparent(element);
  return (isTiny && element.labels?.[0]) || element;
}

/** Its box in the window, even from inside a frame. */
export function boxOf(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  const frame = frameOf(element);
  if (!frame) return box;
  const { x, y } = boxOf(frame);
  const [left, top] = [x + frame.clientLeft, y + frame.clientTop];
  return new DOMRect(box.x + left, box.y + top, box.width, box.height);
}

/** In the window, with nothing over its middle. */
export function isInSight(element: Element): boolean {
  const { innerWidth, innerHeight } = element.ownerDocument.defaultView ?? window;
  // The middle of a link that wraps may lie between its lines.
  const box = element.getClientRects()[0];
  if (!box) return false;
  const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2;
  const y = (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2;
  const hit = (element.getRootNode() as Document | ShadowRoot).elementFromPoint(x, y);
  const frame = frameOf(element);
  return !!hit && holds(element, hit) && (!frame || isInSight(frame));
}
