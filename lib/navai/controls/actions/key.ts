const KEY_CODES = { Enter: 13, Escape: 27, ArrowRight: 39 };

/** Only the page's own handlers see it. Gives false if one of them prevented the default. */
export function pressKey(element: Element, key: keyof typeof KEY_CODES): boolean {
  const init = { key, code: key, keyCode: KEY_CODES[key], bubbles: true, cancelable: true };
  const unhandled = element.dispatchEvent(new KeyboardEvent("keydown", init));
  element.dispatchEvent(new KeyboardEvent("keyup", init));
  return unhandled;
}
