import { isInWindow, isRendered, isTransparent } from "./element/rendered";

export const DIALOG = 'dialog, [role="dialog"], [role="alertdialog"]';
const POPOVER = '[popover]:not([popover="manual"], [popover="hint"], [role="tooltip"])';
const LAYER = `${DIALOG}, ${POPOVER}, [role="menu"], [role="listbox"]`;
// How Radix and Base UI mark a layer, from its first frame and while it fades out.
const MARKED_OPEN = '[data-state="open"], [data-open]';
const MARKED_CLOSED = '[data-state="closed"], [data-closed]';
const HIDDEN = '[aria-hidden="true"], [inert]';

export const isDialog = (layer: Element) => layer.matches(DIALOG);

/** The open dialogs, menus and lists of options, from the topmost modal one to the front. */
export function openLayers(): HTMLElement[] {
  const native = topNativeModal();
  const others = [...(native ?? document).querySelectorAll<HTMLElement>(LAYER)].filter(isOpen);
  const layers = native ? [native, ...others] : others;
  return layers.slice(Math.max(layers.findLastIndex(isModal), 0));
}

/** A dialog that shuts out the rest of the page. */
export function isModal(layer: Element): boolean {
  if (!isDialog(layer)) return false;
  if (layer.matches(':modal, [aria-modal="true"]')) return true;
  // Radix and Base UI set no aria-modal. They take the pointer from the page, or hide it.
  const isShutOut = (part: Element) =>
    !layer.contains(part) && part.closest(HIDDEN) !== null && isRendered(part);
  return (
    document.body.style.pointerEvents === "none" ||
    [layer.parentElement, layer.previousElementSibling].some(isBackdrop) ||
    [...document.querySelectorAll("main, h1, body > header")].some(isShutOut)
  );
}

/** A hand-made modal often says so only with a sheet over the whole window. */
function isBackdrop(box: Element | null): boolean {
  // An app's frame may fill the window too, but it holds more than a dialog.
  if (!box || [...box.children].some((child) => !isDialog(child) && child.firstChild)) return false;
  const { position, pointerEvents } = getComputedStyle(box);
  const { width, height } = box.getBoundingClientRect();
  const coversWindow = width >= document.documentElement.clientWidth && height >= innerHeight - 1;
  return position === "fixed" && pointerEvents !== "none" && coversWindow;
}

/** Opened by a control and closed by a click elsewhere, unlike a sidebar's menu or a banner. */
export function isPopup(layer: Element): boolean {
  if (layer.matches(POPOVER)) return true;
  const controlsIt = `[aria-expanded="true"][aria-controls~="${CSS.escape(layer.id)}"]`;
  const trigger = layer.id ? document.querySelector(controlsIt) : null;
  if (!trigger && !layer.matches(MARKED_OPEN)) return false;
  for (let box: Element | null = layer; box && !box.contains(trigger); box = box.parentElement) {
    if (/absolute|fixed/.test(getComputedStyle(box).position)) return true;
  }
  return false;
}

function isOpen(layer: HTMLElement): boolean {
  if (layer.closest("[data-voice-status]") || layer.matches(MARKED_CLOSED)) return false;
  if (!isRendered(layer) || !(isDialog(layer) || isPopup(layer))) return false;
  if (layer.matches(`dialog, ${POPOVER}, ${MARKED_OPEN}`)) return true;
  // A hand-made layer often stays in the page when closed, faded or slid out of the window.
  return !layer.closest(HIDDEN) && !isTransparent(layer) && isInWindow(layer);
}

function topNativeModal(): HTMLElement | undefined {
  const modals = [...document.querySelectorAll<HTMLElement>("dialog:modal")];
  if (modals.length < 2) return modals[0];
  // They stack in the order of opening, which only a hit on the top one's backdrop reveals.
  return document.elementFromPoint(0, 0)?.closest<HTMLElement>("dialog:modal") ?? modals.at(-1);
}
