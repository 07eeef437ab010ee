import { onAbort } from "../../abort";
import { boxOf, faceOf, isInSight } from "../element/visible";
import { overlap } from "./boxes";
import { placeLabels, type Target } from "./place";

const HEIGHT_PX = 16;
const DIGIT_PX = 7;
const SIDES_PX = 7;

const SHEET = `position: fixed; inset: 0; z-index: 2147483647; width: auto; height: auto; margin: 0;
  border: 0; padding: 0; background: none; overflow: hidden; pointer-events: none`;
// A key cap, in colours of its own: in the theme's it would pass for one of the page's badges.
const LABEL = `all: initial; position: absolute; box-sizing: border-box; pointer-events: none;
  border: solid #8a6a12; border-width: 1px 1px 2px; border-radius: 4px; background: #ffeea8;
  color: #241a00; font: 700 11px/13px ui-monospace, Menlo, Consolas, monospace; text-align: center`;

/** Gives a function that labels elements 1, 2, 3… where they now are, until `signal` aborts. */
export function createSheet(signal: AbortSignal): (elements: HTMLElement[]) => void {
  const sheet = document.body.appendChild(document.createElement("div"));
  sheet.style.cssText = SHEET;
  sheet.ariaHidden = "true";
  sheet.dataset.voiceNumbers = "";
  // The top layer is the only place above a modal dialog.
  sheet.popover = "manual";
  sheet.showPopover?.();
  onAbort(signal, () => sheet.remove());

  /** Each label's spot, from its control's corner. */
  const offsets = new Map<number, { x: number; y: number }>();
  let [drawn, placed] = ["", ""];

  return (elements) => {
    const docks = [...document.querySelectorAll("[data-voice-status]")].map(boxOf);
    const targets = elements.flatMap((element, at) => targetFor(element, at + 1));
    const view = JSON.stringify([docks, targets.map(({ number, box }) => [number, box])]);
    if (view === drawn && view === placed) return;

    // Placing measures all the text in sight, so it waits until the page has stopped moving.
    if (view === drawn || !offsets.size) {
      const spots = placeLabels(targets, docks);
      targets.forEach(({ number, box }, at) => {
        const { x, y } = spots[at] ?? box;
        offsets.set(number, { x: x - box.x, y: y - box.y });
      });
      placed = view;
    }
    drawn = view;

    const labels = targets.flatMap(({ number, box, width, height }) => {
      const offset = offsets.get(number);
      const spot = offset && new DOMRect(box.x + offset.x, box.y + offset.y, width, height);
      return spot && !docks.some((dock) => overlap(spot, dock)) ? label(number, spot) : [];
    });
    sheet.replaceChildren(...labels);
  };
}

function targetFor(element: HTMLElement, number: number): (Target & { number: number })[] {
  const face = faceOf(element);
  if (!isInSight(face)) return [];
  const width = String(number).length * DIGIT_PX + SIDES_PX;
  return [{ number, face, box: boxOf(face), width, height: HEIGHT_PX }];
}

function label(number: number, { x, y, width, height }: DOMRect): HTMLElement {
  const cap = document.createElement("span");
  cap.textContent = String(number);
  cap.style.cssText = `${LABEL}; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
  return cap;
}
