import { computeAccessibleName } from "dom-accessibility-api";
import { referredBy } from "../../reading/tree";
import { remembered } from "../../remembered";
import { VOICE_OFF } from "./off-limits";
import { isRendered } from "./rendered";
import { isText } from "./scopes";
import { tidy } from "./text";

/** Without the signs around it, as in "+ Add task", "Name *" and "Delete ⌘D". */
export const asName = (text = "") =>
  tidy(text).replace(/^\+ (?=\p{L})|(?<=\S)([ *:]+| ?[⌘⌥⇧⌃].*)$/gu, "");

const NOT_DISPLAYED = { getPropertyValue: () => "none" } as unknown as CSSStyleDeclaration;
const NESTS = 'button, [role="button"], [role="treeitem"], [role="menuitem"], [role="option"]';
const NESTED = 'button, [role="button"], [role="menu"], [role="treeitem"], [role="tooltip"]';

/** Keeps private text, a field's value and the controls inside a control out of its name. */
function styleWithin(root: Element) {
  const nests = root.matches(NESTS);
  const owned = nests ? referredBy(root, "aria-owns") : [];
  const isForeign = (part: Element) =>
    part.matches(`${VOICE_OFF}, input, textarea, select`) ||
    owned.includes(part) ||
    (nests && part.matches(NESTED) && root.contains(part));
  return (part: Element) =>
    part !== root && isForeign(part) ? NOT_DISPLAYED : getComputedStyle(part);
}

/** Gives a function that finds labels. The browser's own `labels` searches the whole page each time. */
export function createLabelFinder() {
  const labelsIn = remembered((root: Node) => {
    const labels = new Map<Element | null, HTMLLabelElement[]>();
    for (const label of (root as ParentNode).querySelectorAll("label")) {
      labels.set(label.control, [...(labels.get(label.control) ?? []), label]);
    }
    return labels;
  });
  return (element: Element) => labelsIn(element.getRootNode()).get(element) ?? [];
}

/** Gives a function for accessible names, for as long as the page stays as it is. */
export function createNamer(labelsOf = createLabelFinder()): (element: HTMLElement) => string {
  return (element) => {
    const labels = labelsOf(element);
    // A name is read from its labels even where they are hidden.
    const sources = [...labels, ...referredBy(element, "aria-labelledby")];
    if (sources.some((source) => source.closest(VOICE_OFF))) return asName(element.ariaLabel ?? "");
    const plain = plainName(element, labels);
    if (plain) return plain;
    // The library reads `labels`, which takes seconds on a page of thousands.
    Object.defineProperty(element, "labels", { value: labels, configurable: true });
    try {
      return asName(
        computeAccessibleName(element, {
          getComputedStyle: styleWithin(element),
          computedStyleSupportsPseudoElements: false,
        }),
      );
    } finally {
      Reflect.deleteProperty(element, "labels");
    }
  };
}

/** Most controls have an aria-label, one label or one text, and the library is slow to find that out. */
function plainName(element: HTMLElement, labels: HTMLElement[]): string | undefined {
  if (element.hasAttribute("aria-labelledby") || labels.length > 1) return undefined;
  if (element.ariaLabel?.trim()) return asName(element.ariaLabel);
  const [label] = labels;
  if (label) return label.matches(NAMED_OTHERWISE) ? undefined : asName(onlyText(label));
  return element.matches('a, button:not([role]), h1, h2, h3, h4, td, [role="gridcell"]')
    ? asName(onlyText(element))
    : undefined;
}

const NAMED_OTHERWISE = `${VOICE_OFF}, [role], [aria-label], [aria-labelledby], [aria-hidden]`;

/** Its one text, perhaps in a span and beside an icon or a field. Undefined if there is more to it. */
function onlyText(element: Element): string | undefined {
  let own = "";
  let inner: Element | undefined;
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (isText(node)) own += node.data;
    if (node.nodeType !== Node.ELEMENT_NODE) continue;
    const child = node as Element;
    if (child.matches('svg[aria-hidden="true"], input')) continue;
    if (inner || child.localName !== "span") return undefined;
    inner = child;
  }
  if (!inner) return own;
  return own.trim() || inner.matches(NAMED_OTHERWISE) || !isRendered(inner)
    ? undefined
    : onlyText(inner);
}
