import { useEffect, useRef, type RefObject } from "react";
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
const LAYER_EVENTS = ["toggle", "transitionend", "animationend"];
/** The open panel is taller, but closes again. */
const MAX_ROOM_SHARE = 0.3;
const RADIX_OUTSIDE_EVENTS = [
  "dismissableLayer.pointerDownOutside",
  "dismissableLayer.focusOutside",
];

/**
 * A modal shuts out all that is not inside it, so the dock moves in while one is open.
 * Menus would close at a click on the dock, so it moves into those too while it is `inUse`.
 * Gives the ref for the dock's grandparent, which stays in place for React's sake.
 */
export function useAboveModals(dockRef: RefObject<HTMLElement | null>, inUse: boolean) {
  const homeRef = useRef<HTMLDivElement>(null);
  const followsPopups = useRef(inUse);
  useEffect(() => void (followsPopups.current = inUse));

  useEffect(() => {
    const [dock, home] = [dockRef.current, homeRef.current];
    const carrier = dock?.parentElement;
    if (!dock || !home || !carrier) return;
    const listening = new AbortController();
    const early = { capture: true, signal: listening.signal };
    let focused: HTMLElement | undefined;

    const follow = () => {
      const host = openLayers().findLast(
        (layer) => isModal(layer) || (followsPopups.current && isPopup(layer)),
      );
      if ((host ?? home) === carrier.parentElement) return;
      move({ dock, carrier, home }, host);
      focused?.focus({ preventScroll: true });
    };
    const changes = new MutationObserver((records) => {
      if (records.some(({ target }) => !dock.contains(target))) follow();
    });
    changes.observe(document.body, {
      subtree: true,
      childList: true,
      attributeFilter: LAYER_ATTRIBUTES,
    });
    for (const type of LAYER_EVENTS) document.addEventListener(type, follow, early);
    for (const type of ["pointerdown", "focusin"])
      dock.addEventListener(type, countAsInside, early);
    dock.addEventListener("click", spareOuterForm, early);
    document.addEventListener(
      "focusin",
      ({ target }) =>
        (focused = target instanceof HTMLElement && dock.contains(target) ? target : undefined),
      early,
    );
    const size = new ResizeObserver(() => clearModal({ dock, carrier, home }));
    size.observe(dock);
    follow();

    return () => {
      listening.abort();
      changes.disconnect();
      size.disconnect();
      if (carrier.parentElement !== home) move({ dock, carrier, home });
    };
  }, [dockRef]);
  return homeRef;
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

/** A modal may be a form or lie in one, which the dock's buttons would then submit. */
function spareOuterForm(event: Event) {
  const form = event.target instanceof Element && event.target.closest("button")?.form;
  if (form && !form.closest(".voice-dock")) event.preventDefault();
}

const cancel = (event: Event) => event.preventDefault();

/**
 * Radix goes by React's tree, where the dock stays outside, and closes unless these are cancelled.
 * It sends them to the target, which may have left the dock by then, as Confirm does.
 */
function countAsInside({ target }: Event) {
  for (const type of RADIX_OUTSIDE_EVENTS) target?.addEventListener(type, cancel);
}
