import { isDisabled } from "./disabled";
import { isOffLimits } from "./off-limits";
import { ROW } from "./row";
import { isRendered, isTransparent } from "./rendered";
import { isParked } from "./visible";

/** Whether a visitor could use it now, and the voice may. `inLayer` if a dialog or menu holds it. */
export function isUsable(
  element: HTMLElement,
  inLayer: boolean,
  isClipped: (element: HTMLElement) => boolean,
): boolean {
  if (isOffLimits(element) || isDisabled(element) || !isRendered(element)) return false;
  // A styled checkbox is made invisible, and worked through its label.
  const isStyledAway = () =>
    isTransparent(element) || ignoresPointer(element) || isParked(element) || isClipped(element);
  if (element.matches('input[type="checkbox"], input[type="radio"]') && isStyledAway()) {
    const label = (element as HTMLInputElement).labels?.[0] ?? element.parentElement;
    return label !== null && isUsable(label, inLayer, isClipped);
  }
  if (ignoresPointer(element)) return false;
  // A layer may still be sliding or fading in.
  if (inLayer) return true;
  return (
    !isParked(element) && !isClipped(element) && (!isTransparent(element) || showsOnHover(element))
  );
}

const ignoresPointer = (element: Element) => getComputedStyle(element).pointerEvents === "none";

/** A row's own buttons often appear only under the pointer, which a voice does not have. */
function showsOnHover(element: Element): boolean {
  const row = element.parentElement?.closest(ROW);
  return Boolean(row && !isTransparent(row));
}
