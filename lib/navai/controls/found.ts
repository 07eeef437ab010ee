import type { Control } from "../understanding/on-page/types";

/** A control with the elements behind it. */
export type Found = {
  control: Control;
  element: HTMLElement;
  row?: Element;
  /** Others have the same kind and name. */
  hasTwins?: boolean;
};
