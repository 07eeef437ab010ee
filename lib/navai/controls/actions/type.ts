import { enterText } from "./enter";

/**
 * Replaces a line, and adds to a longer text, whose loss would hurt. Empty text clears both.
 * Gives the words as they were entered.
 */
export function type(field: HTMLElement, name: string, text: string): string {
  field.focus({ preventScroll: true });
  if (field instanceof HTMLInputElement) return enterText(field, name, text);
  if (field instanceof HTMLTextAreaElement) {
    enterText(field, name, text && field.value + spaced(field.value, text));
    return text;
  }

  const selection = getSelection();
  selection?.selectAllChildren(field);
  if (text) selection?.collapseToEnd();
  // Deprecated, but the only edit that rich text editors see as typing.
  if (text) document.execCommand("insertText", false, spaced(field.textContent ?? "", text));
  else document.execCommand("delete");
  return text;
}

const spaced = (before: string, text: string) => (/\S$/.test(before) ? ` ${text}` : text);
