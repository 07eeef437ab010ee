import { takesText } from "./element/kind";
import { shownNumbers } from "./numbers";
import { fold } from "./pick";
import type { Found } from "./found";
import { readControls } from "./read";
import type { ControlRequest } from "../understanding/on-page/types";

// Typing a command moves focus to the dock, so the page's field is remembered.
let lastField: WeakRef<Element> | undefined;

export function noteField(element: Element | null): void {
  if (element && takesText(element) && !element.closest("[data-voice-status]")) {
    lastField = new WeakRef(element);
  }
}

/** The page's controls, with what the conversation has added: numbers and the current field. */
export function survey(): Found[] {
  noteField(document.activeElement);
  const numbers = shownNumbers();
  const found = readControls();
  for (const { control, element } of found) {
    control.number = numbers.get(control.id);
    if (element === lastField?.deref()) control.focused = true;
  }
  return found;
}

/** The controls that a request may mean. */
export function targetsOf(request: ControlRequest, all: Found[]): Found[] {
  const { action, control: wanted, among } = request;
  if (Array.isArray(among)) return all.filter(({ control }) => among.includes(control.id));
  if (!wanted) {
    if (action === "type") return all.filter(({ control }) => control.focused);
    const boxes = action === "search" ? all.filter(({ control }) => control.kind === "search") : [];
    return nearest(boxes);
  }
  const pointedAt = all.find(
    ({ control }) => wanted === control.id || wanted === `${control.number}`,
  );
  if (pointedAt) return [pointedAt];
  const name = fold(wanted);
  const named = all.filter(({ control }) => name && fold(control.name) === name);
  const usable = named.filter(({ control }) => control.kind !== "heading");
  return usable.length ? usable : named;
}

/** A dialog's own search box comes before the page's, and that before the site's. */
function nearest(boxes: Found[]): Found[] {
  const at = (place: string) => boxes.filter(({ control }) => control.place === place);
  return [at("front"), at("main")].find((found) => found.length) ?? boxes;
}
