import { obstacleFinder, type Box } from "./obstacles";

const DELAY_MS = 250;
const STEP_PX = 16;
/** A cookie banner on a phone may take this much of the window. */
const MAX_LIFT_SHARE = 0.45;
/** Text alone is not worth a dock in the middle of the window. */
const MAX_LIFT_FOR_TEXT_PX = 96;
/** How long a better spot must stay free, so that a toast does not chase the dock to and fro. */
const RETURN_MS = 4000;
/** What may show, hide or move something. */
const ATTRIBUTES = ["class", "style", "open", "hidden", "data-state", "data-shrunk", "popover"];
/** Between the dock and the window's edge, or anything that it makes way for. */
const GAP_PX = 12;
const MARGIN_PX = 4;

type Spot = { shift: number; lift: number };

/**
 * Keeps the dock off what a visitor could not otherwise reach. A page that scrolls gets `room` at
 * its end. On one that fits the window, and over fixed bars, the dock moves aside or else inwards.
 */
export function keepClear(room: HTMLElement): () => void {
  const dock = document.querySelector<HTMLElement>(".voice-dock");
  const bar = dock?.firstElementChild;
  if (!dock || !bar) return () => {};
  let spot: Spot = { shift: 0, lift: 0 };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [view, freeSince] = ["", 0];

  const place = () => {
    timer = undefined;
    const now = [location.pathname, innerWidth, innerHeight, dock.dataset.shrunk].join();
    // In a modal it keeps its place, and on one page no button slips away as it is reached for.
    if (dock.matches("[popover]") || (view === now && isInUse(dock))) return;
    const inwards = dock.matches('[data-placement^="top"]') ? 1 : -1;
    const shown = bar.getBoundingClientRect();
    const makeRoom = () => keepRoom(room, inwards < 0 ? shown.height + 2 * GAP_PX + spot.lift : 0);
    makeRoom();

    const boxAt = ({ shift, lift }: Spot): Box => {
      const [x, y] = [shift - spot.shift, (lift - spot.lift) * inwards];
      const [left, right] = [shown.left + x - MARGIN_PX, shown.right + x + MARGIN_PX];
      return { left, right, top: shown.top + y - MARGIN_PX, bottom: shown.bottom + y + MARGIN_PX };
    };
    const spots = spotsFor(dock, boxAt({ shift: 0, lift: 0 }));
    const hidesText = obstacleFinder(dock, { countsText: true });
    const hidesControl = obstacleFinder(dock, { countsText: false });
    const clear = spots.find(
      (each) => each.lift <= MAX_LIFT_FOR_TEXT_PX && !hidesText(boxAt(each)),
    );
    const isTaken = clear ? hidesText : hidesControl;
    const best = clear ?? spots.find((each) => !isTaken(boxAt(each))) ?? spots[0] ?? spot;

    const mayStay = view === now && !isTaken(boxAt(spot));
    const isThere = best.shift === spot.shift && best.lift === spot.lift;
    if (mayStay && !isThere && (freeSince ||= Date.now()) + RETURN_MS > Date.now()) return later();
    [spot, view, freeSince] = [best, now, 0];
    makeRoom();
    dock.style.setProperty("--voice-shift", `${spot.shift}px`);
    dock.style.setProperty("--voice-lift", `${spot.lift}px`);
    dock.toggleAttribute("data-lifted", spot.lift > 0);
  };
  const later = () => void (timer ??= setTimeout(place, DELAY_MS));

  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  for (const type of ["resize", "scroll", "transitionend", "load"])
    addEventListener(type, later, options);
  dock.addEventListener("pointerout", later, options);
  const isOwn = ({ target, attributeName }: MutationRecord) =>
    attributeName === "style" && (target === room || dock.contains(target));
  const changes = new MutationObserver((records) => records.every(isOwn) || later());
  changes.observe(document.body, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
  place();

  return () => {
    clearTimeout(timer);
    listening.abort();
    changes.disconnect();
    for (const name of ["--voice-shift", "--voice-lift"]) dock.style.removeProperty(name);
  };
}

/** A finger leaves its hover behind. */
const isInUse = (dock: HTMLElement) =>
  dock.querySelector('[role="alertdialog"]') ||
  (matchMedia("(hover: hover)").matches && dock.querySelector("button:hover"));

/** A page that fits the window must not begin to scroll for the dock's sake. */
function keepRoom(room: HTMLElement, height: number) {
  const { scrollHeight, clientHeight } = document.documentElement;
  const scrolls = scrollHeight - room.offsetHeight > clientHeight + 1;
  room.style.height = scrolls && height ? `${height}px` : "";
}

/** The places to try, best first: along the edge, nearest to where it belongs, and then inwards. */
function spotsFor(dock: HTMLElement, home: Box): Spot[] {
  const isCentred = dock.matches('[data-placement="center"]');
  const middle = (home.left + home.right) / 2;
  // Beside a sidebar, the page's middle is that of its main part.
  const main = [...document.querySelectorAll('main, [role="main"]')]
    .map((each) => each.getBoundingClientRect())
    .findLast(({ width }) => width > innerWidth / 2);
  const wanted = isCentred && main ? Math.round((main.left + main.right) / 2 - middle) : 0;

  // A shrunk dock widens for a question, which must still be in the window.
  const reach = parseFloat(getComputedStyle(dock).maxWidth) || home.right - home.left;
  const slack = Math.max(document.documentElement.clientWidth - reach - 2 * GAP_PX, 0);
  const toLeft = isCentred ? slack / 2 : middle > innerWidth / 2 ? slack : 0;
  const steps = Math.ceil(innerWidth / 3 / STEP_PX);
  const shifts = Array.from({ length: 2 * steps + 1 }, (_, at) => {
    const offset = Math.ceil(at / 2) * STEP_PX * (at % 2 ? -1 : 1);
    return Math.min(Math.max(wanted + offset, -toLeft), slack - toLeft);
  });
  const along = [...new Set(shifts)].map((shift) => ({ shift, lift: 0 }));
  const inwards = Array.from({ length: (innerHeight * MAX_LIFT_SHARE) / STEP_PX }, (_, at) => ({
    shift: shifts[0] ?? 0,
    lift: (at + 1) * STEP_PX,
  }));
  return [...along, ...inwards];
}
