import type { Control } from "../../understanding/on-page/types";

/** Whether it is checked, pressed or selected. Undefined for a control with no such state. */
export function isOn(element: Element): boolean | undefined {
  if (element instanceof HTMLInputElement && /^(checkbox|radio)$/.test(element.type)) {
    return element.checked;
  }
  const state = element.ariaChecked ?? element.ariaPressed ?? element.ariaSelected;
  return state === null ? undefined : state === "true";
}

export function isExpanded(element: Element): boolean | undefined {
  if (element.localName === "summary") return element.parentElement?.hasAttribute("open");
  return element.ariaExpanded === null ? undefined : element.ariaExpanded === "true";
}

export const optionsOf = (select: HTMLSelectElement) =>
  [...select.options].filter(
    (option) => !option.matches(':disabled, [hidden], [data-voice="off"]'),
  );

/** What a submit button would send. */
export function sentBy(element: Element): string | undefined {
  const form = formSentBy(element);
  return form && JSON.stringify([...new FormData(form)]);
}

export function formSentBy(element: Element): HTMLFormElement | undefined {
  if (!(element instanceof HTMLButtonElement || element instanceof HTMLInputElement)) return;
  return (/^(submit|image|reset)$/.test(element.type) && element.form) || undefined;
}

export const stateOf = (element: Element): Pick<Control, "on" | "expanded" | "options"> => ({
  on: isOn(element),
  expanded: isExpanded(element),
  options:
    element instanceof HTMLSelectElement ? optionsOf(element).map(({ label }) => label) : undefined,
});
