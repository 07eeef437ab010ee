import { isTag } from "../element/scopes";
import { pressKey } from "./key";

export function enter(control: Element, value: string): void {
  // React wraps the element's own setter and would see no change. The prototype's gets past it.
  Reflect.set(Object.getPrototypeOf(control), "value", value, control);
  const inputType = value ? "insertText" : "deleteContentBackward";
  control.dispatchEvent(new InputEvent("input", { bubbles: true, composed: true, inputType }));
  control.dispatchEvent(new Event("change", { bubbles: true }));
}

/** What must go before more text, so that the two do not run together. */
export const spaceAfter = (text: string) => (/\S$/.test(text) ? " " : "");

/** Replaces what the field holds, or with `adds` goes on from its end. */
export function type(field: HTMLElement, text: string, adds = false): void {
  field.focus({ preventScroll: true });
  if (isTag(field, "input") || isTag(field, "textarea")) {
    const whole = adds ? field.value + text : text;
    if (field.role !== "combobox") return enter(field, whole);
    // Many a list of suggestions goes by the keys, and not by the text.
    if (field.value) pressKey(field, "Backspace", { whileDown: () => enter(field, "") });
    let typed = "";
    for (const key of whole) {
      // A space may choose the option that is marked.
      if (key === " ") enter(field, (typed += key));
      else pressKey(field, key, { whileDown: () => enter(field, (typed += key)) });
    }
    return;
  }

  const owner = field.ownerDocument;
  const selection = owner.getSelection();
  selection?.selectAllChildren(field);
  if (adds) selection?.collapseToEnd();
  // Deprecated, but the only edit that rich text editors see as typing.
  owner.execCommand(text ? "insertText" : "delete", false, text);
}
