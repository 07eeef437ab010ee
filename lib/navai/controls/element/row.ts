import { tidy } from "./name";
import { OFF_LIMITS } from "./off-limits";
import { isRendered } from "./rendered";

export const ROW = 'tr, li, article, [role="row"], [role="listitem"], [role="article"]';

const TITLE = 'h2, h3, h4, h5, h6, legend, [role="heading"], [role="rowheader"]';
const NOT_ITS_TEXT = `${OFF_LIMITS}, button, [role="button"], select, textarea, [contenteditable], svg`;
const TOO_WIDE = 'main, body, html, dialog, [role="dialog"], [role="alertdialog"]';
const MAX_TEXTS = 6;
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

/** The first texts that a visitor reads in a row, with its title first. */
export function textsOf(row: Element): string[] {
  const texts: string[] = [];
  function collect(element: Element) {
    if (element.matches(NOT_ITS_TEXT) || !isRendered(element)) return;
    // React splits "Order {id}" into two nodes.
    let own = "";
    for (let node = element.firstChild; node; node = node.nextSibling) {
      if (node instanceof Text) own += node.data;
    }
    if (own.trim()) texts.push(tidy(own));
    let child = element.firstElementChild;
    for (; child && texts.length < MAX_TEXTS; child = child.nextElementSibling) collect(child);
  }
  const title = row.querySelector(TITLE);
  if (title && !title.closest(OFF_LIMITS)) collect(title);
  collect(row);
  return [...new Set(texts)];
}
