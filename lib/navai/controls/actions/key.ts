const KEY_CODES: Record<string, number> = {
  Backspace: 8,
  Enter: 13,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
};

type Options = Pick<KeyboardEventInit, "altKey" | "shiftKey"> & {
  /** What the browser would do while the key is down. */
  whileDown?(): void;
};

/** Only the page's own handlers see it. Gives false if one of them prevented the default. */
export function pressKey(element: Element, key: string, { whileDown, ...held }: Options = {}) {
  const keyCode = KEY_CODES[key] ?? (/[a-z\d]/i.test(key) ? key.toUpperCase().charCodeAt(0) : 0);
  const init = { ...held, key, code: key, keyCode, which: keyCode };
  const send = (type: string) =>
    element.dispatchEvent(
      new KeyboardEvent(type, { ...init, bubbles: true, cancelable: true, composed: true }),
    );
  const unhandled = send("keydown");
  whileDown?.();
  send("keyup");
  return unhandled;
}
