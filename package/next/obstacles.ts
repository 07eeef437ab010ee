export type Box = Pick<DOMRect, "left" | "right" | "top" | "bottom">;

const CONTROL =
  'a[href], button, input, select, textarea, summary, [contenteditable="true"], [role="button"]';
/** Smaller than a button, so that none fits between two points. */
const GRID_PX = 16;

/** Gives a test of whether a box would hide something that no scrolling brings out from under it. */
export function obstacleFinder(dock: Element, { countsText }: { countsText: boolean }) {
  const seen = new Map<string, Element | undefined>();
  function elementAt(x: number, y: number) {
    const key = `${x} ${y}`;
    if (!seen.has(key)) {
      const found = document.elementsFromPoint(x, y).find((each) => !dock.contains(each));
      seen.set(key, found);
    }
    return seen.get(key);
  }

  return (box: Box): boolean => {
    const tried = new Set<Element | undefined>([undefined]);
    for (const y of gridLines(box.top, box.bottom)) {
      for (const x of gridLines(box.left, box.right)) {
        const element = elementAt(x, y);
        if (tried.has(element) || !element) continue;
        tried.add(element);
        const hidden = boxesOf(element, countsText).filter((part) => overlap(part, box));
        if (hidden.some((part) => !scrollsClear(element, part, box))) return true;
      }
    }
    return false;
  };
}

/** One line beyond each end, to find what only reaches in a little. */
function gridLines(from: number, to: number): number[] {
  const first = Math.floor(from / GRID_PX);
  const length = Math.ceil(to / GRID_PX) - first + 1;
  return Array.from({ length }, (_, at) => (first + at) * GRID_PX);
}

/** A control counts whole. Of anything else only its own words do, as its box may be mostly empty. */
function boxesOf(element: Element, countsText: boolean): Box[] {
  const control = element.closest(CONTROL);
  if (control) return [control.getBoundingClientRect()];
  return [...element.childNodes].flatMap((node) => {
    if (!countsText || !(node instanceof Text) || !node.data.trim()) return [];
    const range = new Range();
    range.selectNode(node);
    return [...range.getClientRects()];
  });
}

const overlap = (a: Box, b: Box) =>
  a.left < b.right && a.right > b.left && a.top < b.bottom && a.bottom > b.top;

/** Whether its panes can take it past the box, away from the window's nearer edge. */
function scrollsClear(element: Element, part: Box, box: Box): boolean {
  const goesUp = box.top > innerHeight / 2;
  let needed = goesUp ? part.bottom - box.top : box.bottom - part.top;
  for (let pane: Element | null = element; pane; pane = pane.parentElement) {
    const { overflowY, position, top, bottom } = getComputedStyle(pane);
    if (pane === document.scrollingElement || /auto|scroll/.test(overflowY)) {
      const range = pane.scrollHeight - pane.clientHeight;
      needed -= goesUp ? range - pane.scrollTop : pane.scrollTop;
    }
    // A table's pinned column is sticky only sideways.
    const sticks = position === "sticky" && (top !== "auto" || bottom !== "auto");
    if (sticks || position === "fixed") break;
  }
  return needed <= 1;
}
