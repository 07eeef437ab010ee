import { isRendered } from "../element/rendered";
import { isModal, isPopup, openLayers } from "../layers";

export type Direction = "down" | "up" | "top" | "bottom";

/** Leaves a few lines of the last screen in view. */
const SCREEN_SHARE = 0.8;
/** A page that moves by less than this is a frame around the pane that really scrolls. */
const SLACK_PX = 200;

/** Scrolls what the visitor is looking at: the open dialog or menu, a pane or the page. */
export function scroll(direction: Direction): void {
  const pane = paneInView();
  if (!pane) return;
  const screen = Math.min(pane.clientHeight, innerHeight) * SCREEN_SHARE;
  const all = pane.scrollHeight;
  pane.scrollBy({ top: { down: screen, up: -screen, top: -all, bottom: all }[direction] });
}

function paneInView(): Element | undefined {
  const page = document.scrollingElement ?? document.documentElement;
  const layer = openLayers().findLast((each) => isModal(each) || isPopup(each));
  const panes = [...document.querySelectorAll("body, body *")]
    .filter((pane) => !layer || layer.contains(pane) || pane.contains(layer))
    .filter(scrolls)
    .sort((a, b) => areaInWindow(b) - areaInWindow(a));
  const [largest] = panes;
  if (layer) return largest;
  if (!largest || !areaInWindow(largest)) return page;

  const fillsWindow = areaInWindow(largest) > (innerWidth * innerHeight) / 2;
  const isSide = largest.closest("nav, aside") !== null;
  return !isSide && (fillsWindow || rangeOf(page) < SLACK_PX) ? largest : page;
}

const rangeOf = (pane: Element) => pane.scrollHeight - pane.clientHeight;

const scrolls = (pane: Element) =>
  rangeOf(pane) > 1 &&
  /auto|scroll/.test(getComputedStyle(pane).overflowY) &&
  // The body's overflow is the window's, unless the root has its own.
  (pane !== document.body || getComputedStyle(document.documentElement).overflowY !== "visible") &&
  !pane.closest("[data-voice-status]") &&
  isRendered(pane);

function areaInWindow(pane: Element): number {
  const { top, right, bottom, left } = pane.getBoundingClientRect();
  const width = Math.min(right, innerWidth) - Math.max(left, 0);
  const height = Math.min(bottom, innerHeight) - Math.max(top, 0);
  return Math.max(width, 0) * Math.max(height, 0);
}
