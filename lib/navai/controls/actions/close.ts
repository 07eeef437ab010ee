import { isTag } from "../element/scopes";
import { openLayers } from "../layers";
import { pressKey } from "./key";
import { press } from "./press";
import { waitFor } from "./wait";

/** Closes a dialog or a menu as Escape would, or else by its button. Gives false if the page keeps it open. */
export async function close(
  layer: HTMLElement,
  findButton?: () => HTMLElement | undefined,
): Promise<boolean> {
  // A scripted key reaches the page's handlers, but not the browser's own.
  if (pressKey(layer, "Escape")) {
    if (layer.popover) layer.hidePopover();
    else if (isTag(layer, "dialog")) cancel(layer);
  }
  const isClosed = () => !openLayers().includes(layer);
  if (await waitFor(isClosed)) return true;
  const button = findButton?.();
  if (!button) return false;
  await press(button);
  return waitFor(isClosed);
}

function cancel(dialog: HTMLDialogElement) {
  if (dialog.getAttribute("closedby") === "none") return;
  if (dialog.dispatchEvent(new Event("cancel", { cancelable: true }))) dialog.close();
}
