import { isOffLimits, OFF_LIMITS, VOICE_OFF } from "../controls/element/off-limits";
import { isTransparent } from "../controls/element/rendered";
import { remembered } from "../remembered";
import { cut, overlaps, pageBounds, UNBOUNDED, windowBounds, type Bounds } from "./bounds";
import { closedPanelsIn, isInClosedDetails } from "./disclosures";
import { clipsContent, hidesAll, hidesText, movesFarOut } from "./styles";
import { parentOf } from "./tree";

export type View = {
  style: CSSStyleDeclaration;
  bounds: Bounds;
  /** In a closed disclosure, where only styles can be judged. */
  isClosed: boolean;
};

export type Sight = ReturnType<typeof createSight>;

const NO_TEXT = "script, style, template, noscript, datalist, title, desc, defs, symbol, metadata";
/** shadcn/ui draws a one-time code as text beside its field. */
const DRAWN_SECRET = "[data-input-otp-container]";

/** Tells what a visitor can see and the voice may read, while the page stays as it is. */
export function createSight(layers: Element[]) {
  const views = new Map<Element, View | undefined>();
  const closedPanels = remembered(closedPanelsIn);
  const range = document.createRange();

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
    if (layers.includes(element)) return lookAtLayer(element, style);
    if (element === document.body) {
      return isOffLimits(element) ? undefined : { style, bounds: pageBounds(), isClosed: false };
    }
    const parent = parentOf(element);
    const outer = parent && viewOf(parent);
    if (!outer || element.matches(NO_TEXT) || element.matches(DRAWN_SECRET)) return undefined;
    if (element.matches(OFF_LIMITS) || hidesAll(style)) {
      return isClosedPanel(element) ? { style, bounds: UNBOUNDED, isClosed: true } : undefined;
    }
    if (outer.isClosed || isInClosedDetails(element, parent)) {
      return movesFarOut(style) ? undefined : { style, bounds: UNBOUNDED, isClosed: true };
    }

    const bounds = boundsAround(element, style) ?? outer.bounds;
    if (!clipsContent(style)) return { style, bounds, isClosed: false };
    if (!overlaps(element.getBoundingClientRect(), bounds)) return undefined;
    return { style, bounds: cut(bounds, element, style), isClosed: false };
  }

  /** An open layer escapes the boxes around it, and may still be fading in. */
  function lookAtLayer(layer: Element, style: CSSStyleDeclaration): View | undefined {
    const isHidden = (isTransparent(layer) || hidesAll(style)) && !layer.getAnimations().length;
    if (isHidden || isOffLimits(layer)) return undefined;
    const { top, left } = layer.getBoundingClientRect();
    const bounds = { ...UNBOUNDED, top: Math.min(top, 0), left: Math.min(left, 0) };
    return { style, bounds: cut(bounds, layer, style), isClosed: false };
  }

  /** A positioned box is cut by what it is placed in, which need not be its parent. */
  function boundsAround(element: Element, { position }: CSSStyleDeclaration) {
    if (position === "fixed") return windowBounds();
    if (position !== "absolute" || !(element instanceof HTMLElement)) return undefined;
    return element.offsetParent ? viewOf(element.offsetParent)?.bounds : undefined;
  }

  function isClosedPanel(element: Element): boolean {
    if (element.matches(VOICE_OFF)) return false;
    if (element.matches('[hidden="until-found"]')) return true;
    const trigger = closedPanels(element.getRootNode()).get(element);
    return trigger !== undefined && shows(trigger);
  }

  /** Whether this very text, picture or field is there to be seen. */
  function shows(node: Element | Text): boolean {
    const holder = node instanceof Text ? parentOf(node) : node;
    const view = holder && viewOf(holder);
    if (!view || view.style.visibility !== "visible") return false;
    if (node instanceof Text && hidesText(view.style)) return false;
    if (view.isClosed || isInClosedDetails(node, node.parentElement)) return true;
    if (node instanceof Text) range.selectNodeContents(node);
    const box = (node instanceof Text ? range : node).getBoundingClientRect();
    return box.width > 1 && box.height > 1 && overlaps(box, view.bounds);
  }

  return { viewOf, shows };
}
