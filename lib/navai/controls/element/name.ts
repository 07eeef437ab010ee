import { computeAccessibleName } from "dom-accessibility-api";
import { VOICE_OFF } from "./off-limits";

const MAX_NAME_LENGTH = 100;

export const tidy = (text: string) => text.replace(/\s+/g, " ").trim().slice(0, MAX_NAME_LENGTH);

const NOT_DISPLAYED = { getPropertyValue: () => "none" } as unknown as CSSStyleDeclaration;

/** Keeps private text, and the value of a field inside a label, out of every name. */
const styleWithin = (root: Element) => (part: Element) =>
  part !== root && part.matches(`${VOICE_OFF}, input, textarea, select`)
    ? NOT_DISPLAYED
    : getComputedStyle(part);

/** Gives a function that names elements, for as long as the page stays as it is. */
export function createNamer(): (element: HTMLElement) => string {
  const labels = new Map<Element | null, HTMLLabelElement[]>();
  for (const label of document.querySelectorAll("label")) {
    labels.set(label.control, [...(labels.get(label.control) ?? []), label]);
  }

  return (element) => {
    const plain = labels.has(element) ? undefined : plainName(element);
    if (plain) return tidy(plain);
    // The browser searches the whole page for each element's `labels`, which the library reads.
    // On a page of thousands that takes seconds, so it is handed the list made above.
    Object.defineProperty(element, "labels", {
      value: labels.get(element) ?? [],
      configurable: true,
    });
    try {
      const name = computeAccessibleName(element, {
        getComputedStyle: styleWithin(element),
        computedStyleSupportsPseudoElements: false,
      });
      return tidy(name || fallbackName(element)).replace(/[ *:]+$/, "");
    } finally {
      Reflect.deleteProperty(element, "labels");
    }
  };
}

/** Most controls have only an aria-label or only text, and the library is slow to find that out. */
function plainName(element: HTMLElement): string | undefined {
  if (element.hasAttribute("aria-labelledby")) return undefined;
  const isOnlyText = !element.firstElementChild && element.matches("a, button:not([role])");
  return element.ariaLabel?.trim() || (isOnlyText ? element.textContent?.trim() : undefined);
}

/** What a sighted visitor would call a field or a select that has no label. */
function fallbackName(element: HTMLElement): string {
  if (element.matches('button[role="combobox"]')) return element.innerText;
  return element.getAttribute("placeholder") ?? element.getAttribute("aria-placeholder") ?? "";
}
