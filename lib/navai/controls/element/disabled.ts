import { closest } from "./scopes";

export const isDisabled = (element: Element) =>
  element.matches(
    ':disabled, [readonly]:not([role="combobox"]), [aria-readonly="true"], [data-disabled=""], [data-disabled="true"]',
  ) || closest(element, '[aria-disabled="true"]') !== null;
