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
    const whileDown = () => enter(field, adds ? field.value + text : text);
    // Many a list of suggestions opens on a key, and not on the text.
    if (field.role === "combobox") pressKey(field, text.at(-1) ?? "Backspace", { whileDown });
    else whileDown();
    return;
  }

  const owner = field.ownerDocument;
  const selection = owner.getSelection();
  selection?.selectAllChildren(field);
  if (adds) selection?.collapseToEnd();
  // Deprecated, but the only edit that rich text editors see as typing.
  owner.execCommand(text ? "insertText" : "delete", false, text);
}
