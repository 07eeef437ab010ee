import { openLayers } from "../layers";
import { pressKey } from "./key";
import { cameTrue } from "./wait";

/** Closes a dialog or a menu as Escape would. Gives false if the page keeps it open. */
export function close(layer: HTMLElement): Promise<boolean> {
  // A scripted key reaches the page's handlers, but not the browser's own.
  if (pressKey(layer, "Escape")) {
    if (layer.popover) layer.hidePopover();
    else if (layer instanceof HTMLDialogElement) cancel(layer);
  }
  return cameTrue(() => !openLayers().includes(layer));
}

function cancel(dialog: HTMLDialogElement) {
  if (dialog.getAttribute("closedby") === "none") return;
  if (dialog.dispatchEvent(new Event("cancel", { cancelable: true }))) dialog.close();
}
