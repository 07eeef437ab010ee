import type { Control, ControlKind } from "../../understanding/on-page/types";
import { asName, createLabelFinder, createNamer } from "./name";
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
  let box: Element | null = element;
  for (let up = 0; box && up < LABEL_DEPTH; up++, box = box.parentElement) {
    if (up && [...box.querySelectorAll(CONTROL)].some((other) => other !== element)) break;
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
    const isCard = showsText && accessible.length > MAX_PLAIN_NAME && !isTold;

    const [name = "", ...aliases] = new Set(
      [
        isCard ? textsOf(element)[0] : accessible,
        ...(isNamedUnseen ? labels.map(textOf) : []),
        mayHaveLabel ? textBeside(element, TICKED.includes(kind)) : "",
        element.getAttribute("placeholder") ?? element.ariaPlaceholder,
        isTold && kind !== "slider" ? (accessible ? textOf(element) : textsOf(element)[0]) : "",
        element.getAttribute("title"),
        isCard ? accessible : "",
      ]
        .map((text) => text && asName(text))
        .filter((text) => !!text) as string[],
    );
    return { name, aliases: aliases.length ? aliases : undefined };
  }
  return { nameOf, wordingOf };
}
