import { isModal, isPopup, openLayers } from "@/lib/navai/ui";

/** What changes when a dialog or a menu opens or closes. */
const LAYER_ATTRIBUTES = [
  "open",
  "hidden",
  "inert",
  "data-state",
  "data-open",
  "data-closed",
  "aria-hidden",
  "aria-modal",
  "aria-expanded",
];
/** These change all the time, so they count only on a dialog or around the dock. */
const STYLE_ATTRIBUTES = ["class", "style"];
const LAYER_EVENTS = ["toggle", "transitionend", "animationend"];
/** The open panel is taller, but closes again. */
const MAX_ROOM_SHARE = 0.3;

/**
 * A modal shuts out all that is not inside it, so the dock moves in while one is open. A browser
 * closes a popover at a press outside it, so the dock moves into a popup as a pointer reaches it.
 */
export function stayAboveModals(dock: HTMLElement, home: HTMLElement, signal: AbortSignal) {
  const carrier = dock.parentElement;
  if (!carrier) return;
  const parts = { dock, carrier, home };
  const early = { capture: true, signal };
  let focused: HTMLElement | undefined;
  let isPointedAt = dock.matches(":hover");

  function follow() {
    // The dock's styles do not reach into a shadow root or a frame.
    const layers = openLayers({ deep: false });
    const needsDock = (popup: Element) =>
      isPointedAt || popup.contains(dock) || isBehindBackdrop(dock, layers);
    const host = layers.findLast((layer) => isModal(layer) || (isPopup(layer) && needsDock(layer)));
    if ((host ?? home) === parts.carrier.parentElement) return;
    move(parts, host);
    focused?.focus({ preventScroll: true });
  }

  function mayChangeLayers({ target, attributeName }: MutationRecord) {
    if (dock.contains(target)) return false;
    if (!STYLE_ATTRIBUTES.includes(attributeName ?? "")) return true;
    return (
      target.contains(dock) || (target instanceof Element && !!target.role?.endsWith("dialog"))
    );
  }

  const changes = new MutationObserver((records) => records.some(mayChangeLayers) && follow());
  changes.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: [...LAYER_ATTRIBUTES, ...STYLE_ATTRIBUTES],
  });
  for (const type of LAYER_EVENTS) addEventListener(type, follow, early);
  const ownPart = (target: unknown) =>
    target instanceof HTMLElement && dock.contains(target) ? target : undefined;
  addEventListener("focusin", ({ target }) => (focused = ownPart(target)), early);
  addEventListener(
    "pointerover",
    ({ target }) => (isPointedAt = target instanceof Node && dock.contains(target)) && follow(),
    early,
  );
  const size = new ResizeObserver(() => clearModal(parts));
  size.observe(dock);
  focused = ownPart(document.activeElement);
  follow();

  signal.addEventListener("abort", () => {
    changes.disconnect();
    size.disconnect();
    if (carrier.parentElement !== home) move(parts);
  });
}

/** Some menus lay a sheet over the page, and then no pointer can reach the dock. */
function isBehindBackdrop(dock: HTMLElement, layers: HTMLElement[]): boolean {
  const { x, y, width, height } = dock.getBoundingClientRect();
  const hit = document.elementFromPoint(x + width / 2, y + height / 2);
  return ![dock, ...layers].some((box) => box.contains(hit));
}

type Parts = { dock: HTMLElement; carrier: HTMLElement; home: HTMLElement };

function move({ dock, carrier, home }: Parts, host?: HTMLElement) {
  if (carrier.parentElement === home) {
    keepRoom(home, dock.offsetHeight + parseFloat(getComputedStyle(dock).marginBottom));
  }
  keepRoom(carrier, 0);
  (host ?? home).append(carrier);
  if (!host) {
    dock.removeAttribute("popover");
    return keepRoom(home, 0);
  }
  // In the top layer it escapes the modal's clipping and transforms.
  dock.setAttribute("popover", "manual");
  dock.showPopover?.();
  clearModal({ dock, carrier, home });
}

/** Lengthens a modal whose end the dock covers. It never shrinks, so captions do not make it jump. */
function clearModal({ dock, carrier, home }: Parts) {
  const host = carrier.parentElement;
  if (!host || host === home || !isModal(host)) return;
  const { top, left, right } = dock.getBoundingClientRect();
  const modal = host.getBoundingClientRect();
  const isCovered = modal.bottom > top && modal.left < right && modal.right > left;
  const room = Math.min(innerHeight - top, innerHeight * MAX_ROOM_SHARE);
  if (isCovered && room > carrier.offsetHeight) keepRoom(carrier, room);
}

function keepRoom(box: HTMLElement, height: number) {
  box.toggleAttribute("data-room", height > 0);
  box.style.height = height > 0 ? `${height}px` : "";
}
