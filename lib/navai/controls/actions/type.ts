import { enterText } from "./enter";

/** Replaces a line, and adds to a longer text, whose loss would hurt. Empty text clears both. */
export function type(field: HTMLElement, name: string, text: string): void {
  field.focus({ preventScroll: true });
  if (field instanceof HTMLInputElement) return enterText(field, name, text);
  if (field instanceof HTMLTextAreaElement) {
    return enterText(field, name, text && field.value + spaced(field.value, text));
  }

  const selection = getSelection();
  selection?.selectAllChildren(field);
  if (text) selection?.collapseToEnd();
  // Deprecated, but the only edit that rich text editors see as typing.
  if (text) document.execCommand("insertText", false, spaced(field.textContent ?? "", text));
  else document.execCommand("delete");
}

const spaced = (before: string, text: string) => (/\S$/.test(before) ? ` ${text}` : text);
