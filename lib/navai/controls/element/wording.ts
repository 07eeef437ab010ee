import { spokenForm } from "../../text/words";
import type { Control, ControlKind } from "../../understanding/on-page/types";
import { asName, createLabelFinder, createNamer } from "./name";
import { isRendered } from "./rendered";
import { textOf, textsOf } from "./text";

/** A longer name is a whole card's text, and its title will do. */
const MAX_PLAIN_NAME = 60;
const MAX_LABEL = 40;
/** How many boxes may lie between a control and the text beside it. */
const LABEL_DEPTH = 3;
const CONTROL = 'a[href], button, input:not([aria-hidden], [type="hidden"]), select, textarea';

const TICKED: ControlKind[] = ["checkbox", "radio", "switch"];
const LABELLED: ControlKind[] = [...TICKED, "field", "select", "slider"];

/** Text that labels a control by its place alone: before it, or after a box to tick. */
function textBeside(element: Element, follows: boolean): string {
  const isOther = (other: Element) => other !== element && isRendered(other);
  let box: Element | null = element;
  for (let up = 0; box && up < LABEL_DEPTH; up++, box = box.parentElement) {
    if (up && [...box.querySelectorAll(CONTROL)].some(isOther)) break;
    if (box.ariaLabel) return box.ariaLabel;
    if (box.localName === "label") return textOf(box);
    const after = box.nextElementSibling?.matches("input")
      ? box.nextElementSibling.nextElementSibling
      : box.nextElementSibling;
    const text = [...(follows ? [after] : []), box.previousElementSibling]
      .filter((side) => side && !side.matches(`${CONTROL}, h1, td`) && !side.querySelector(CONTROL))
      .map((side) => side && textOf(side))
      .find(Boolean);
    if (text) return text.length > MAX_LABEL ? "" : text;
  }
  return "";
}

/** Gives a function for all that a control is called, for as long as the page stays as it is. */
export function createWording() {
  const labelsOf = createLabelFinder();
  const nameOf = createNamer(labelsOf);

  function wordingOf(element: HTMLElement, kind: ControlKind): Pick<Control, "name" | "aliases"> {
    if (element.matches('tr, [role="row"]')) return { name: textsOf(element)[0] ?? "" };
    const accessible = nameOf(element);
    const labels = labelsOf(element);
    const isNamedUnseen = element.matches("[aria-label], [aria-labelledby]");
    const showsText = kind !== "field" && !element.matches("input, select");
    const isTold = showsText && (isNamedUnseen || labels.length > 0 || !accessible);
    const isLabelled = labels.length > 0 || element.hasAttribute("aria-labelledby");
    const mayHaveLabel = LABELLED.includes(kind) && !isLabelled && !accessible;
    // An option may be followed by a count, which is no more its name than a card's other lines are.
    const isLong =
      accessible.length > MAX_PLAIN_NAME || (kind === "option" && /\D \d+$/.test(accessible));
    const isCard = showsText && isLong && !isTold;
    const wrapper = element.parentElement;

    const [name = "", ...aliases] = new Set(
      [
        isCard ? textsOf(element)[0] : accessible,
        ...(isNamedUnseen || !accessible ? labels.map(textOf) : []),
        mayHaveLabel ? textBeside(element, TICKED.includes(kind)) : "",
        element.getAttribute("placeholder") ?? element.ariaPlaceholder,
        isTold && kind !== "slider" ? (accessible ? textOf(element) : textsOf(element)[0]) : "",
        element.getAttribute("title"),
        // An icon's tooltip may be on what is wrapped around it.
        wrapper?.childElementCount === 1 ? wrapper.getAttribute("title") : "",
        isCard ? accessible : "",
      ]
        .map((text) => text && asName(text))
        .filter((text) => !!text) as string[],
    );
    const inCode = name || !mayHaveLabel ? "" : spokenForm(element.getAttribute("name") ?? "");
    return { name: name || inCode, aliases: aliases.length ? aliases : undefined };
  }
  return { nameOf, wordingOf };
}
