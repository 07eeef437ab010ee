// A page goes on inside its open shadow roots and same-origin frames.
import { isRendered } from "./rendered";

/** `instanceof` fails for a frame's elements, which have classes of their own. */
export const isTag = <Tag extends keyof HTMLElementTagNameMap>(
  element: Element,
  tag: Tag,
): element is HTMLElementTagNameMap[Tag] => element.localName === tag;

export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;

export const frameOf = ({ ownerDocument: owner }: Element) =>
  (owner !== document && owner.defaultView?.frameElement) || undefined;

const hostOf = (element: Element) =>
  (element.getRootNode() as Partial<ShadowRoot>).host ?? frameOf(element);

function innerScopeOf(element: Element): ParentNode | null {
  if (!isTag(element, "iframe")) return element.shadowRoot;
  return isRendered(element) && element.clientWidth > 1 ? element.contentDocument : null;
}

/** `querySelectorAll`, through every scope. */
export function queryAll(selector: string, root: ParentNode = document): HTMLElement[] {
  const found: HTMLElement[] = [];
  function search(scope: ParentNode) {
    const matching = new Set(scope.querySelectorAll(selector));
    for (const element of scope.querySelectorAll<HTMLElement>("*")) {
      if (matching.has(element)) found.push(element);
      const inner = innerScopeOf(element);
      if (inner) search(inner);
    }
  }
  search(root);
  return found;
}

/** `closest`, through every scope. */
export function closest(element: Element, selector: string): HTMLElement | null {
  const found = element.closest<HTMLElement>(selector);
  const host = found ? undefined : hostOf(element);
  return host ? closest(host, selector) : found;
}

/** `contains`, for the page as it is drawn. */
export function holds(box: Element, element: Element): boolean {
  if (box.contains(element)) return true;
  const outer = element.assignedSlot ?? element.parentElement ?? hostOf(element);
  return !!outer && holds(box, outer);
}

export function focusedElement(scope: DocumentOrShadowRoot = document): Element | null {
  const focused = scope.activeElement;
  const inner = focused && (innerScopeOf(focused) as DocumentOrShadowRoot | null);
  return (inner && focusedElement(inner)) ?? focused;
}
