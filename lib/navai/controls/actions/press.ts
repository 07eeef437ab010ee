import { afterRender } from "./wait";

/** A whole click of a mouse. Radix and Base UI open menus and switch tabs on its first half. */
export async function press(element: HTMLElement): Promise<void> {
  const { x, y, width, height } = element.getBoundingClientRect();
  const mouse = {
    bubbles: true,
    cancelable: true,
    composed: true,
    view: element.ownerDocument.defaultView,
    clientX: x + width / 2,
    clientY: y + height / 2,
  };
  const pointer = { ...mouse, pointerId: 1, pointerType: "mouse", isPrimary: true };
  const send = (event: Event) => element.dispatchEvent(event);

  const down = { buttons: 1, pressure: 0.5 };
  // As in a browser, a cancelled pointerdown is followed by no mousedown or mouseup.
  const asMouse = send(new PointerEvent("pointerdown", { ...pointer, ...down }));
  if (asMouse && send(new MouseEvent("mousedown", { ...mouse, ...down, detail: 1 }))) {
    element.focus({ preventScroll: true });
  }
  // What the press opened waits for its release, and would take the next one for it.
  if (element.matches('[aria-haspopup], [role="combobox"]')) await afterRender();
  send(new PointerEvent("pointerup", pointer));
  if (asMouse) send(new MouseEvent("mouseup", { ...mouse, detail: 1 }));
  send(new PointerEvent("click", { ...pointer, detail: 1 }));
}
