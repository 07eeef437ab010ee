import { OFF_LIMITS, VOICE_OFF } from "./off-limits";
import { isRendered } from "./rendered";
import { isText } from "./scopes";

const MAX_LENGTH = 100;
const MAX_TEXTS = 8;

export const TITLE = 'h2, h3, h4, h5, h6, legend, [role="heading"], [role="rowheader"]';

/** What lies in these belongs to another control, or to none. */
const NOT_ITS_TEXT = `${OFF_LIMITS}, button, [role="button"], [role="combobox"], [role="menu"],
  [role="listbox"], [role="treeitem"], select, textarea, [contenteditable], svg`;
/** An avatar's, which is no title. */
const INITIALS = /^\p{Lu}{1,2}$/u;

export const tidy = (text: string) => text.replace(/\s+/g, " ").trim().slice(0, MAX_LENGTH);

/** The first texts that a visitor reads in a row or on a control, with its title first. */
export function textsOf(box: Element): string[] {
  const texts: string[] = [];
  function collect(element: Element) {
    if (element !== box && element.matches(NOT_ITS_TEXT)) return;
    if (!isRendered(element) && getComputedStyle(element).display !== "contents") return;
    // React splits "Order {id}" into two nodes.
    let own = "";
    for (let node = element.firstChild; node; node = node.nextSibling) {
      if (isText(node)) own += node.data;
    }
    if (own.trim()) texts.push(tidy(own));
    let child = element.firstElementChild;
    for (; child && texts.length < MAX_TEXTS; child = child.nextElementSibling) collect(child);
  }
  // A row that a modal menu hides for the moment still says what the menu is about.
  if (box.closest(VOICE_OFF) || box.matches(OFF_LIMITS)) return [];
  const title = box.querySelector(TITLE);
  if (title && !title.closest(OFF_LIMITS)) collect(title);
  collect(box);
  if (INITIALS.test(texts[0] ?? "")) texts.push(...texts.splice(0, 1));
  return [...new Set(texts)];
}

export const textOf = (box: Element) => tidy(textsOf(box).join(" "));
