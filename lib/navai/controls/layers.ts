import { isInWindow, isRendered, isTransparent } from "./element/rendered";
import { holds, queryAll } from "./element/scopes";

export const DIALOG = 'dialog, [role="dialog"], [role="alertdialog"]';
const POPOVER = '[popover]:not([popover="manual"], [popover="hint"], [role="tooltip"])';
const LAYER = `${DIALOG}, ${POPOVER}, [role="menu"], [role="listbox"], [role="grid"], [role="tree"]`;
// Some triggers never say whether they are expanded.
const EXPANDED = ':is([aria-expanded="true"], [aria-haspopup]:not([aria-expanded]))';
const OPENER = '[aria-expanded="true"]:is([aria-haspopup], [role="combobox"], [role="menuitem"])';
// How Radix and Base UI mark a layer, from its first frame and while it fades out.
const MARKED_OPEN = '[data-state="open"], [data-open]';
const MARKED_CLOSED = '[data-state="closed"], [data-closed]';
const HIDDEN = '[aria-hidden="true"], [inert]';

export const isDialog = (layer: Element) => layer.matches(DIALOG);

/**
 * The open dialogs, menus and lists of options, from the topmost modal one to the front.
 * Looking `deep`, into shadow roots and frames, takes a walk over the whole page.
 */
export function openLayers({ deep = true } = {}): HTMLElement[] {
  const all = deep ? queryAll(LAYER) : [...document.querySelectorAll<HTMLElement>(LAYER)];
  const native = topNativeModal(all);
  const others = all.filter((layer) => layer !== native && (!native || holds(native, layer)));
  const layers = [...(native ? [native] : []), ...others.filter(isOpen)];
  return layers.slice(Math.max(layers.findLastIndex(isModal), 0));
}

/** A dialog that shuts out the rest of the page. */
export function isModal(layer: Element): boolean {
  // One in a frame shuts out only that frame.
  if (!isDialog(layer) || layer.ownerDocument !== document) return false;
  if (layer.matches(':modal, [aria-modal="true"]')) return true;
  // Radix and Base UI set no aria-modal. They take the pointer from the page, or hide it.
  const isShutOut = (part: Element) =>
    !holds(layer, part) && part.closest(HIDDEN) !== null && isRendered(part);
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
  const trigger = linkedTrigger(layer);
  for (let box: Element | null = layer; box && !box.contains(trigger); box = box.parentElement) {
    // A calendar's grid floats only because its dialog does.
    if (box !== layer && !trigger && box.matches(LAYER)) return false;
    if (!/absolute|fixed/.test(getComputedStyle(box).position)) continue;
    return !!trigger || layer.matches(MARKED_OPEN) || isBesideOpener(box) || isOverBackdrop(box);
  }
  return false;
}

/** The expanded control that names the layer, or that the layer is named after. */
function linkedTrigger(layer: Element): Element | null {
  const scope = layer.getRootNode() as Document | ShadowRoot;
  const label = scope.getElementById(layer.getAttribute("aria-labelledby") ?? "");
  if (label?.matches(OPENER)) return label;
  const id = CSS.escape(layer.id);
  return scope.querySelector(`${EXPANDED}:is([aria-controls~="${id}"], [aria-owns~="${id}"])`);
}

/** With no link between them, a popup follows its trigger or lies within it. */
function isBesideOpener({ parentElement: parent, previousElementSibling: before }: Element) {
  if (parent?.matches(OPENER) || before?.matches(OPENER)) return true;
  // At the top of the page, what comes before is the whole app and not a trigger's wrapper.
  return !!before?.querySelector(`:scope > ${OPENER}`) && parent?.localName !== "body";
}

/** A menu may have no trigger that says so, and lie over a sheet that takes every other click. */
const isOverBackdrop = (box: Element) =>
  [...(box.parentElement?.children ?? [])].some((other) => other !== box && isBackdrop(other)) &&
  box.parentElement !== document.body;

function isOpen(layer: HTMLElement): boolean {
  if (layer.closest("[data-voice-status]") || layer.matches(MARKED_CLOSED)) return false;
  if (!isRendered(layer) || !(isDialog(layer) || isPopup(layer))) return false;
  if (layer.matches(`dialog, ${POPOVER}, ${MARKED_OPEN}`)) return true;
  // A hand-made layer often stays in the page when closed, faded or slid out of the window.
  return !layer.closest(HIDDEN) && !isTransparent(layer) && isInWindow(layer);
}

function topNativeModal(layers: HTMLElement[]): HTMLElement | undefined {
  const modals = layers.filter((layer) => layer.matches("dialog:modal") && isModal(layer));
  if (modals.length < 2) return modals[0];
  // They stack in the order of opening, which only a hit on the top one's backdrop reveals.
  return document.elementFromPoint(0, 0)?.closest<HTMLElement>("dialog:modal") ?? modals.at(-1);
}
