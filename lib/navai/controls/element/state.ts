import type { Control, ControlKind } from "../../understanding/on-page/types";
import { COLUMN_HEADER } from "./kind";
import { VOICE_OFF } from "./off-limits";
import { isRendered } from "./rendered";
import { isTag } from "./scopes";
import { isSearchForm } from "./search";
import { textOf } from "./text";
import { valueTypeOf } from "./value-type";

const TICK = 'svg:is([class*="check" i], [data-icon*="check" i], [data-testid^="Check"])';

/** Under a text box, `aria-selected` marks the option that the arrow keys are on. */
export function isInSuggestions(option: Element): boolean {
  const list = option.closest('[role="listbox"]');
  if (!list || list.ariaMultiSelectable === "true") return false;
  const box = `input[aria-controls~="${CSS.escape(list.id)}"]`;
  return option.hasAttribute("cmdk-item") || !!option.ownerDocument.querySelector(box);
}

/** Such an option shows its state only by a tick, if its list has any. */
function isTicked(option: Element): boolean | undefined {
  if (!option.closest('[role="listbox"]')?.querySelector(TICK)) return undefined;
  // Its list may still be fading in, so only what lies inside the option counts.
  const isFaded = (part: Element | null): boolean =>
    !!part &&
    part !== option &&
    (getComputedStyle(part).opacity === "0" || isFaded(part.parentElement));
  return [...option.querySelectorAll(TICK)].some((tick) => isRendered(tick) && !isFaded(tick));
}

/** Whether it is checked, pressed or selected. Undefined where the page does not say. */
export function isOn(element: Element): Control["on"] {
  if (isTag(element, "input") && /^(checkbox|radio)$/.test(element.type)) {
    return element.indeterminate ? "mixed" : element.checked;
  }
  const state = element.ariaChecked ?? element.ariaPressed;
  if (state !== null) return state === "mixed" ? state : state === "true";
  if (element.role === "option") {
    const marked = element.getAttribute("data-state");
    if (marked?.endsWith("checked")) return marked === "checked";
    if (isInSuggestions(element)) return isTicked(element);
  }
  // A toolbar may put it on the button that has focus.
  const isSelectable = !element.matches('button:not([role]), [role="button"]');
  return !isSelectable || element.ariaSelected === null
    ? undefined
    : element.ariaSelected === "true";
}

export function isExpanded(element: Element): boolean | undefined {
  if (element.localName === "summary") return element.parentElement?.hasAttribute("open");
  const popover = isTag(element, "button") && element.popoverTargetElement;
  if (popover) return isRendered(popover);
  return element.ariaExpanded === null ? undefined : element.ariaExpanded === "true";
}

function popupOf(element: Element): Control["opens"] {
  const popup = element.ariaHasPopup;
  if (popup === "dialog" || element.hasAttribute("popovertarget")) return "dialog";
  if (element.role === "combobox") return "list";
  if (!popup || popup === "false") return undefined;
  return popup === "true" || popup === "menu" ? "menu" : "list";
}

export const optionsOf = (select: HTMLSelectElement) =>
  [...select.options].filter(
    (option) => !option.matches(":disabled, [hidden]") && !option.closest(VOICE_OFF),
  );

/** What it holds, as the page shows it. */
export function valueOf(element: Element): string {
  if (isTag(element, "select")) {
    const chosen = [...element.selectedOptions].filter((option) => !option.closest(VOICE_OFF));
    return chosen.map(({ label }) => label).join(", ");
  }
  if (isTag(element, "input") || isTag(element, "textarea")) {
    return (element.type === "range" && element.ariaValueText) || element.value;
  }
  return element.ariaValueText ?? element.ariaValueNow ?? textOf(element);
}

/** What a submit button would send. */
export function sentBy(element: Element): string | undefined {
  const form = formSentBy(element);
  return form && JSON.stringify([...new FormData(form)]);
}

export function formSentBy(element: Element): HTMLFormElement | undefined {
  if (!isTag(element, "button") && !isTag(element, "input")) return undefined;
  return (/^(submit|image|reset)$/.test(element.type) && element.form) || undefined;
}

export function stateOf(element: HTMLElement, kind: ControlKind): Partial<Control> {
  const form = formSentBy(element);
  const mayHeadColumn = kind === "button" || kind === "heading" || kind === "link";
  return {
    on: isOn(element),
    expanded: isExpanded(element),
    opens: popupOf(element),
    options: isTag(element, "select") ? optionsOf(element).map(({ label }) => label) : undefined,
    value: kind === "select" || kind === "slider" ? valueOf(element) : undefined,
    takes: kind === "field" ? valueTypeOf(element) : undefined,
    filled: (kind === "field" && valueOf(element) !== "") || undefined,
    column: (mayHeadColumn && !!element.closest(COLUMN_HEADER)) || undefined,
    submits: (form && !isSearchForm(form) && !element.matches('[type="reset"]')) || undefined,
  };
}
