import { isDisabled } from "./disabled";
import { isOffLimits } from "./off-limits";
import { ROW } from "./row";
import { isRendered, isTransparent } from "./rendered";
import { isParked } from "./visible";

const TICKED = 'input:is([type="checkbox"], [type="radio"])';
/** These are made invisible, and worked through their label or what is drawn around them. */
const OFTEN_STYLED = `${TICKED}, input:is([type="range"], [role="combobox"])`;

/** Whether a visitor could use it now, and the voice may. `inLayer` if a dialog or menu holds it. */
export function isUsable(
  element: HTMLElement,
  inLayer: boolean,
  isClipped: (element: HTMLElement) => boolean,
): boolean {
  if (isOffLimits(element) || isDisabled(element)) return false;
  const isStyledAway = () =>
    !isRendered(element) ||
    isTransparent(element) ||
    ignoresPointer(element) ||
    isParked(element) ||
    isClipped(element);
  if (element.matches(OFTEN_STYLED) && isStyledAway()) {
    const label = (element as HTMLInputElement).labels?.[0];
    const isDrawn = isRendered(element);
    const face = isDrawn ? (label ?? element.parentElement) : element.matches(TICKED) && label;
    return !!face && isUsable(face, inLayer, isClipped);
  }
  if (!isRendered(element)) return false;
  if (ignoresPointer(element)) return false;
  // A layer may still be sliding or fading in.
  if (inLayer) return !isClipped(element);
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
