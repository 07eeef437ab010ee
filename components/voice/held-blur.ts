import { isPopup, openLayers } from "@/lib/navai/ui";

/**
 * A menu closes when it loses focus. So the page is not told that focus went to the dock, and hears
 * of the loss only if focus then goes on to somewhere else. Gives a way to ask what was left.
 */
export function holdBlur(dock: HTMLElement, signal: AbortSignal) {
  const early = { capture: true, signal };
  const isOwn = (target: unknown) => target instanceof Node && dock.contains(target);
  let held: Element | undefined;

  function hold(event: FocusEvent) {
    const [left] = event.composedPath();
    if (!(left instanceof Element) || isOwn(left) || !isOwn(event.relatedTarget)) return;
    // A field may save or check its text on blur, which the next command must not overtake.
    if (left.matches(":read-write, input, select") && !hasPopup(left)) return;
    event.stopImmediatePropagation();
    held = left;
  }

  function release(relatedTarget: EventTarget | null = null) {
    const left = held;
    held = undefined;
    if (left === relatedTarget) return;
    const init = { relatedTarget, composed: true };
    left?.dispatchEvent(new FocusEvent("blur", init));
    left?.dispatchEvent(new FocusEvent("focusout", { ...init, bubbles: true }));
  }

  function onFocus(event: FocusEvent) {
    const [entered] = event.composedPath();
    if (entered instanceof Element && !isOwn(entered)) release(entered);
  }

  // A click on plain text focuses nothing. The wait lets the dock take back focus that it dropped.
  const onFocusOut = () => held && setTimeout(() => isOwn(document.activeElement) || release());

  addEventListener("blur", hold, early);
  addEventListener("focusout", hold, early);
  addEventListener("focus", onFocus, early);
  addEventListener("focusout", onFocusOut, early);
  return () => held;
}

const hasPopup = (field: Element) => field.ariaExpanded === "true" || openLayers().some(isPopup);
