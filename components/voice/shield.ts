import { holdBlur } from "./held-blur";
import { isEscape } from "./keys";

/** The events that the page must not hear from the dock, each with its prop in React. */
const PROPS: Record<string, string> = {
  pointerdown: "onPointerDown",
  pointerup: "onPointerUp",
  mousedown: "onMouseDown",
  mouseup: "onMouseUp",
  touchstart: "onTouchStart",
  touchend: "onTouchEnd",
  click: "onClick",
  keydown: "onKeyDown",
  keypress: "onKeyPress",
  keyup: "onKeyUp",
  paste: "onPaste",
  input: "onInput",
  change: "onChange",
  submit: "onSubmit",
  focusin: "onFocus",
  focusout: "onBlur",
  // React hears these two as the two above.
  focus: "",
  blur: "",
};

type Handlers = Partial<Record<string, (event: Event) => void>>;

/**
 * Stops the dock's events at the window, so that no menu takes them for a click outside or for its
 * own keys. React listens further down, with the page, so the dock's handlers are called from here.
 */
export function shield(dock: HTMLElement, signal: AbortSignal) {
  // Should React keep its props elsewhere, the dock goes unshielded and not dead.
  const propsKey = Object.keys(dock).find((key) => key.startsWith("__reactProps$"));
  if (!propsKey) return;

  const lastFocused = holdBlur(dock, signal);

  const stop = (event: Event) => {
    const path = event.composedPath();
    if (!path.includes(dock) || isTabInDialog(event, dock)) return;
    spareOuterForm(event, dock);
    for (const part of path.slice(0, path.indexOf(dock) + 1)) {
      const handlers: Handlers | undefined = Reflect.get(part, propsKey);
      handlers?.[PROPS[event.type] ?? ""]?.(asReactEvent(event, part));
    }
    const isForPage = event instanceof KeyboardEvent && isEscape(event) && !event.defaultPrevented;
    if (isForPage) passOn(event, lastFocused());
    else event.stopPropagation();
  };
  for (const type of Object.keys(PROPS)) addEventListener(type, stop, { capture: true, signal });
}

/** A dialog keeps Tab within itself, and for that it must hear it. */
const isTabInDialog = (event: Event, dock: HTMLElement) =>
  event instanceof KeyboardEvent && event.key === "Tab" && dock.closest('[role$="dialog"]');

/** A widget may listen for a key only on the part that had focus, so that part gets it. */
function passOn(event: KeyboardEvent, focused?: Element) {
  if (!focused?.isConnected) return;
  event.stopPropagation();
  if (!focused.dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
}

/** A modal may be a form or lie in one, which the dock's buttons would then submit. */
function spareOuterForm(event: Event, dock: HTMLElement) {
  if (event.type !== "click" || !(event.target instanceof Element)) return;
  const form = event.target.closest("button")?.form;
  if (form && !dock.contains(form)) event.preventDefault();
}

function asReactEvent(event: Event, currentTarget: EventTarget): Event {
  const added = { currentTarget, nativeEvent: event };
  return new Proxy(event, {
    get(_, key) {
      const value: unknown = Reflect.get(Object.hasOwn(added, key) ? added : event, key);
      return typeof value === "function" ? value.bind(event) : value;
    },
  });
}
