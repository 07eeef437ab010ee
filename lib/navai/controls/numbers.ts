import { onAbort } from "../abort";
import type { ControlRequest } from "../understanding/on-page/types";
import { faceOf, isInSight } from "./element/visible";
import type { Found } from "./found";
import { createSheet } from "./labels/sheet";
import { openLayers } from "./layers";
import { readControls } from "./read";

/** How often the labels catch up with a page that moves without scrolling. */
const REDRAW_MS = 100;
const SCROLL_END_MS = 150;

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

  const drawLabels = createSheet(signal);
  const draw = () => drawLabels(numbered.map(({ element }) => element));
  // A number once shown stays with its control, and those scrolled into sight get the next.
  function extend() {
    if (!choices) numbered.push(...unnumberedInSight());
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
  // The dock grows with its reply, and no label may lie on it even for a moment.
  const dockSize = new ResizeObserver(draw);
  document.querySelectorAll("[data-voice-status]").forEach((dock) => dockSize.observe(dock));
  onAbort(signal, () => {
    clearInterval(redrawing);
    clearTimeout(scrollEnd);
    dockSize.disconnect();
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
