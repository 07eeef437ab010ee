import { takesText } from "./element/kind";
import { shownNumbers } from "./numbers";
import { focusedElement } from "./element/scopes";
import type { Found } from "./found";
import { readControls } from "./read";
import { itemsNamed } from "../understanding/on-page/match";
import { nearest } from "../understanding/on-page/roles";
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
  noteField(focusedElement());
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
  const { action, control: wanted, among, within } = request;
  const ids = within ?? among;
  if (Array.isArray(ids))
    return ids.flatMap((id) => all.find(({ control }) => control.id === id) ?? []);
  if (!wanted) {
    if (action === "type") return all.filter(({ control }) => control.focused);
    const boxes = action === "search" ? all.filter(({ control }) => control.kind === "search") : [];
    return nearest(boxes, ({ control }) => control);
  }
  const pointedAt = all.find(
    ({ control }) => wanted === control.id || wanted === `${control.number}`,
  );
  if (pointedAt) return [pointedAt];
  const suits = ({ control }: Found) =>
    action === "sort" ? control.column : control.kind !== "heading";
  const named = (found: Found[]) => itemsNamed(wanted, found, ({ control }) => control, false);
  const usable = named(all.filter(suits));
  return usable.length ? usable : named(all);
}
