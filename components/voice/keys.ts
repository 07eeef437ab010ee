/** Safari ends a composition before its last keydown, which then only has this code. */
const COMPOSING_KEY_CODE = 229;

/** The key belongs to an input method, as when Enter picks a Japanese word. */
export const isComposing = (event: KeyboardEvent) =>
  event.isComposing || event.keyCode === COMPOSING_KEY_CODE;

export const isEscape = (event: KeyboardEvent) => event.key === "Escape" && !isComposing(event);
