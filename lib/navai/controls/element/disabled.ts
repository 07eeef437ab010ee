export const isDisabled = (element: Element) =>
  element.matches(
    ':disabled, [readonly]:not([role="combobox"]), [aria-readonly="true"], [data-disabled=""], [data-disabled="true"]',
  ) || element.closest('[aria-disabled="true"]') !== null;
