import { OFF_LIMITS, VOICE_OFF } from "../controls/element/off-limits";
import { parentOf } from "../controls/element/tree";
import { isParkedAt } from "../controls/element/visible";
import { remembered } from "../remembered";
import { closedPanelsIn, isInClosedDetails } from "./disclosures";
import { clipsContent, hidesAll, hidesText, movesFarOut } from "./styles";

type Bounds = Pick<DOMRect, "top" | "right" | "bottom" | "left">;

export type View = {
  style: CSSStyleDeclaration;
  /** Content outside these is cut off, and no scrolling leads to it. */
  bounds: Bounds;
  /** In a closed disclosure, where only styles can be judged. */
  isClosed: boolean;
};

export type Sight = ReturnType<typeof createSight>;

const NO_TEXT = "script, style, template, noscript, datalist, title, desc, defs, symbol, metadata";
const UNBOUNDED: Bounds = { top: -Infinity, right: Infinity, bottom: Infinity, left: -Infinity };

/** Tells what a visitor can see and the voice may read, while the page stays as it is. */
export function createSight(layers: Element[]) {
  const views = new Map<Element, View | undefined>();
  const closedPanels = remembered(closedPanelsIn);
  const range = document.createRange();
  const inWindow: Bounds = { top: 0, right: innerWidth, bottom: innerHeight, left: 0 };

  /** Undefined if nothing in the element may be read. */
  function viewOf(element: Element): View | undefined {
    if (!views.has(element)) {
      // Set first, since a panel may hold its own trigger.
      views.set(element, undefined);
      views.set(element, look(element));
    }
    return views.get(element);
  }

  function look(element: Element): View | undefined {
    const style = getComputedStyle(element);
    const parent = parentOf(element);
    // An open layer escapes the boxes around it, but not the owner's ban.
    if (!parent || layers.includes(element)) {
      return element.closest(VOICE_OFF) ? undefined : { style, bounds: UNBOUNDED, isClosed: false };
    }
    const outer = viewOf(parent);
    if (!outer || element.matches(NO_TEXT)) return undefined;
    if (element.matches(OFF_LIMITS) || (element !== document.body && hidesAll(style))) {
      return isClosedPanel(element) ? { style, bounds: UNBOUNDED, isClosed: true } : undefined;
    }
    if (outer.isClosed || isInClosedDetails(element, parent)) {
      return movesFarOut(style) ? undefined : { style, bounds: UNBOUNDED, isClosed: true };
    }

    const bounds = boundsAround(element, style) ?? outer.bounds;
    if (element === document.body || !clipsContent(style)) return { ...outer, style, bounds };
    const box = element.getBoundingClientRect();
    return overlaps(box, bounds) ? { ...outer, style, bounds: cut(bounds, box, style) } : undefined;
  }

  /** A positioned box is cut by what it is placed in, which need not be its parent. */
  function boundsAround(element: Element, { position }: CSSStyleDeclaration) {
    if (position === "fixed") return inWindow;
    if (position !== "absolute" || !(element instanceof HTMLElement)) return undefined;
    return element.offsetParent ? viewOf(element.offsetParent)?.bounds : undefined;
  }

  function isClosedPanel(element: Element): boolean {
    if (element.matches(VOICE_OFF)) return false;
    if (element.matches('[hidden="until-found"]')) return true;
    const trigger = triggerOf(element);
    return trigger !== undefined && shows(trigger);
  }

  const triggerOf = (panel: Element) =>
    panel.id ? closedPanels(panel.getRootNode()).get(panel) : undefined;

  /** Whether this very text, picture or field is there to be seen. */
  function shows(node: Element | Text): boolean {
    const holder = node instanceof Text ? parentOf(node) : node;
    const view = holder && viewOf(holder);
    if (!view || view.style.visibility !== "visible") return false;
    if (node instanceof Text && hidesText(view.style)) return false;
    if (view.isClosed || isInClosedDetails(node, holder === node ? null : holder)) return true;
    if (node instanceof Text) range.selectNodeContents(node);
    const box = (node instanceof Text ? range : node).getBoundingClientRect();
    return box.width > 1 && box.height > 1 && overlaps(box, view.bounds) && !isParkedAt(node, box);
  }

  return { viewOf, shows };
}

const overlaps = (box: Bounds, { top, right, bottom, left }: Bounds) =>
  box.bottom > top && box.left < right && box.top < bottom && box.right > left;

function cut(bounds: Bounds, box: Bounds, { overflowX, overflowY }: CSSStyleDeclaration): Bounds {
  const along = (overflow: string) =>
    overflow === "visible" ? bounds : /auto|scroll/.test(overflow) ? UNBOUNDED : box;
  const { left, right } = along(overflowX);
  const { top, bottom } = along(overflowY);
  return { top, right, bottom, left };
}
