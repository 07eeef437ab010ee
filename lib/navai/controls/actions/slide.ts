import { isTag } from "../element/scopes";
import { pressKey } from "./key";
import { enter } from "./type";
import { waitFor } from "./wait";

const MAX_KEYS = 2000;
const STEP_MS = 200;
/** Page Up commonly moves by a tenth of the way. */
const FAR_SHARE = 0.15;

/** Where a slider or a field for numbers stands, and how far it may go. */
export function rangeOf(element: HTMLElement) {
  const own = isTag(element, "input") ? element : undefined;
  const [least, most] = own?.type === "range" ? [0, 100] : [-Infinity, Infinity];
  const read = (text: string | null | undefined, otherwise: number) =>
    text && !Number.isNaN(Number(text)) ? Number(text) : otherwise;
  return {
    now: read(own?.value, read(element.ariaValueNow, 0)),
    min: read(own?.min || element.ariaValueMin, least),
    max: read(own?.max || element.ariaValueMax, most),
    step: read(own?.step, 1),
  };
}

/** One press of an arrow key, or of a page key. Says whether the value moved. */
export async function nudge(element: HTMLElement, isUp: boolean, by: "Arrow" | "Page" = "Arrow") {
  const before = element.ariaValueNow;
  element.focus({ preventScroll: true });
  pressKey(element, `${by}${isUp ? "Up" : "Down"}`);
  // React renders a key's effect in the microtask that follows it.
  await Promise.resolve();
  return waitFor(() => element.ariaValueNow !== before, STEP_MS);
}

/** Brings a slider or a spin button as near to the value as its steps allow. */
export async function slide(element: HTMLElement, wanted: number, signal: AbortSignal) {
  if (isTag(element, "input")) return enter(element, String(wanted));
  const { min, max } = rangeOf(element);
  const gap = () => wanted - rangeOf(element).now;
  let takesPages = element.role === "slider";
  for (let keys = 0; keys < MAX_KEYS && gap() && !signal.aborted; keys++) {
    const before = gap();
    const isFar = takesPages && Math.abs(before) > (max - min) * FAR_SHARE;
    const moved = await nudge(element, before > 0, isFar ? "Page" : "Arrow");
    if (moved && gap() * before >= 0) continue;
    if (!isFar) {
      // It went past, and the step before was nearer.
      if (Math.abs(gap()) > Math.abs(before)) await nudge(element, before < 0);
      return;
    }
    takesPages = false;
  }
}
