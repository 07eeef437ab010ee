import { TITLE } from "./text";

export const ROW = 'tr, li, article, [role="row"], [role="listitem"], [role="article"]';

const TOO_WIDE = 'main, body, html, dialog, [role="dialog"], [role="alertdialog"]';
/** How far above a control a card's edge may be. */
const CARD_DEPTH = 3;

/** The row or list item that holds the element, or else a card with a title. */
export function rowOf(element: Element): Element | undefined {
  const row = element.closest(ROW);
  if (row) return row;
  let box: Element | null = element;
  for (let up = 0; up <= CARD_DEPTH && box && !box.matches(TOO_WIDE); up++) {
    if (
      box.firstElementChild?.matches(TITLE) ||
      box.firstElementChild?.nextElementSibling?.matches(TITLE)
    ) {
      return box;
    }
    box = box.parentElement;
  }
}

/** For elements of one name: the part of the page that each has to itself. */
export function rowsApart(twins: Element[]): (Element | undefined)[] {
  const shared = new Set<Element>();
  const seen = new Set<Element>();
  for (const twin of twins) {
    for (let box = twin.parentElement; box && !shared.has(box); box = box.parentElement) {
      (seen.has(box) ? shared : seen).add(box);
    }
  }
  const isOwn = (box: Element | null): box is Element =>
    box !== null && !shared.has(box) && !box.matches(TOO_WIDE);

  return twins.map((twin) => {
    const row = twin.closest(ROW);
    if (isOwn(row)) return row;
    let widest = twin;
    while (isOwn(widest.parentElement)) widest = widest.parentElement;
    return widest === twin ? undefined : widest;
  });
}
