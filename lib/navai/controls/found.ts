import type { Control } from "../understanding/on-page/types";

/** A control with the elements behind it. */
export type Found = {
  control: Control;
  element: HTMLElement;
  row?: Element;
  /** It is in the menu of that row. */
  isAboutRow?: boolean;
  /** Others have the same kind and name. */
  hasTwins?: boolean;
};
