import { onAbort } from "../abort";
import type { ControlRequest } from "../understanding/on-page/types";
import { ACCENT } from "./actions/outline";
import { faceOf, isInSight } from "./element/visible";
import { openLayers } from "./layers";
import type { Found } from "./found";
import { readControls } from "./read";

/** How often the labels catch up with a page that moves without scrolling. */
const REDRAW_MS = 100;
const SCROLL_END_MS = 150;

const MAX_INSET_PX = 14;
const FIRST_LINE_PX = 22;

const SHEET = `position: fixed; inset: 0; z-index: 2147483647; width: auto; height: auto; margin: 0;
  border: 0; padding: 0; background: none; overflow: hidden; pointer-events: none`;
const LABEL = `position: absolute; min-width: 18px; padding: 0 4px; box-sizing: border-box;
  border-radius: 9px; font: 600 12px/18px system-ui, sans-serif; text-align: center;
  background: ${ACCENT}; color: var(--color-primary-foreground, #fff); box-shadow: 0 0 0 1.5px Canvas`;

// Like the page that they label, the numbers outlast any one assistant.
let shown: { numbered: Found[]; asked?: ControlRequest; showing: AbortController } | undefined;

export const hideNumbers = () => shown?.showing.abort();

/** The numbers by id. A control that changed has a new id, and so no number. */
export const shownNumbers = () =>
  new Map(shown?.numbered.map(({ control }, at) => [control.id, at + 1]));

export const numbering = () => ({ hasNumbers: Boolean(shown), asked: shown?.asked });

/** Numbers the `choices` for what was `asked`, or else all that is in sight, while `showing` lasts. Gives the count. */
export function showNumbers(
  showing: AbortController,
  choices?: Found[],
  asked?: ControlRequest,
): number {
  hideNumbers();
  const { signal } = showing;
  const numbered = [...(choices ?? [])];
  shown = { numbered, asked, showing };

  const sheet = document.body.appendChild(document.createElement("div"));
  sheet.style.cssText = SHEET;
  sheet.ariaHidden = "true";
  sheet.dataset.voiceNumbers = "";
  // The top layer is the only place above a modal dialog.
  sheet.popover = "manual";
  sheet.showPopover?.();

  const draw = () => sheet.replaceChildren(...numbered.flatMap(labelFor));
  // A number once shown stays with its control, and those scrolled into sight get the next.
  function extend() {
    if (!choices && !signal.aborted) numbered.push(...unnumberedInSight());
    draw();
  }
  extend();

  const front = openLayers().at(-1);
  const redrawing = setInterval(
    () => (openLayers().at(-1) === front ? draw() : showing.abort()),
    REDRAW_MS,
  );
  let scrollEnd: ReturnType<typeof setTimeout>;
  function followScroll() {
    draw();
    clearTimeout(scrollEnd);
    scrollEnd = setTimeout(extend, SCROLL_END_MS);
  }
  addEventListener("scroll", followScroll, { capture: true, passive: true, signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && showing.abort(), { signal });
  onAbort(signal, () => {
    clearInterval(redrawing);
    sheet.remove();
    shown = undefined;
  });
  return numbered.length;
}

function unnumberedInSight(): Found[] {
  const numbers = shownNumbers();
  return readControls().filter(
    ({ control, element }) =>
      control.kind !== "heading" && !numbers.has(control.id) && isInSight(faceOf(element)),
  );
}

function labelFor({ element }: Found, at: number): HTMLElement[] {
  const face = faceOf(element);
  if (!isInSight(face)) return [];
  const { top, left, height } = face.getBoundingClientRect();
  // It ends where the control's words begin, so that it covers none of them.
  const end = left + Math.min(parseFloat(getComputedStyle(face).paddingLeft), MAX_INSET_PX) - 2;
  const middle = top + Math.min(height / 2, FIRST_LINE_PX);
  const label = document.createElement("span");
  label.textContent = String(at + 1);
  label.style.cssText = `${LABEL}; top: ${Math.max(middle, 10)}px; left: ${end}px;
    translate: max(-100%, ${1 - end}px) -50%`;
  return [label];
}
