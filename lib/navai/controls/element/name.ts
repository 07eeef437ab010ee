import { computeAccessibleName } from "dom-accessibility-api";
import { VOICE_OFF } from "./off-limits";
import { isRendered } from "./rendered";

const MAX_NAME_LENGTH = 100;

export const tidy = (text: string) => text.replace(/\s+/g, " ").trim().slice(0, MAX_NAME_LENGTH);

const asName = (text = "") => tidy(text).replace(/[ *:]+$/, "");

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
    const plain = plainName(element, labels.get(element));
    if (plain) return plain;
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
      return asName(name || fallbackName(element));
    } finally {
      Reflect.deleteProperty(element, "labels");
    }
  };
}

/** Most controls have an aria-label, one label or one text, and the library is slow to find that out. */
function plainName(element: HTMLElement, labels: HTMLElement[] = []): string | undefined {
  if (element.hasAttribute("aria-labelledby") || labels.length > 1) return undefined;
  if (element.ariaLabel?.trim()) return tidy(element.ariaLabel);
  const [label] = labels;
  if (label) return label.matches(NAMED_OTHERWISE) ? undefined : asName(onlyText(label));
  return element.matches("a, button:not([role]), h1, h2, h3, h4")
    ? tidy(onlyText(element) ?? "")
    : undefined;
}

const NAMED_OTHERWISE = `${VOICE_OFF}, [role], [aria-label], [aria-labelledby], [aria-hidden]`;

/** Its one text, perhaps in a span and beside an icon or a field. Undefined if there is more to it. */
function onlyText(element: Element): string | undefined {
  let own = "";
  let inner: Element | undefined;
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (node instanceof Text) own += node.data;
    if (!(node instanceof Element) || node.matches('svg[aria-hidden="true"], input')) continue;
    if (inner || node.localName !== "span") return undefined;
    inner = node;
  }
  if (!inner) return own;
  return own.trim() || inner.matches(NAMED_OTHERWISE) || !isRendered(inner)
    ? undefined
    : onlyText(inner);
}

/** What a sighted visitor would call a field or a select that has no label. */
function fallbackName(element: HTMLElement): string {
  if (element.matches('button[role="combobox"]')) return element.innerText;
  return element.getAttribute("placeholder") ?? element.getAttribute("aria-placeholder") ?? "";
}
