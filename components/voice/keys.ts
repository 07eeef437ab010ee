import { useEffect, type RefObject } from "react";

/** Safari ends a composition before its last keydown, which then only has this code. */
const COMPOSING_KEY_CODE = 229;

/** The key belongs to an input method, as when Enter picks a Japanese word. */
export const isComposing = (event: KeyboardEvent) =>
  event.isComposing || event.keyCode === COMPOSING_KEY_CODE;

/** Gives Escape in the dock to `action`, if there is one, before a dialog around it can close. */
export function useEscape(dock: RefObject<HTMLElement | null>, action?: () => void) {
  useEffect(() => {
    if (!action) return;
    function listener(event: KeyboardEvent) {
      if (event.key !== "Escape" || isComposing(event)) return;
      if (!(event.target instanceof Node && dock.current?.contains(event.target))) return;
      event.preventDefault();
      event.stopPropagation();
      action?.();
    }
    addEventListener("keydown", listener, true);
    return () => removeEventListener("keydown", listener, true);
  }, [dock, action]);
}
