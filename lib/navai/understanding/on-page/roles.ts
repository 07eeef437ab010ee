// What a control is good for.
import { isCalled } from "./speech";
import type { Control } from "./types";

export const takesText = ({ kind }: Control) => kind === "field" || kind === "search";

export const takesNumber = ({ kind, takes }: Control) =>
  kind === "slider" || takes === "number" || takes === "digits";

export const takesProse = (control: Control) =>
  control.takes === "prose" || (control.takes === "text" && isCalled(control, "message"));

export const isSwitch = ({ on, kind, place }: Control) =>
  (on !== undefined && kind !== "tab") || (kind === "option" && place === "front");

/** One of several, as opposed to a button that does something. */
export const isChoice = ({ kind, on }: Control) => on !== undefined || kind === "option";

export const isMenu = (control: Control) =>
  control.opens === "menu" || (control.kind === "button" && isCalled(control, "menu"));

/** It has choices that show only once it is open. */
export const hidesChoices = ({ kind, opens, options, expanded }: Control) =>
  !!opens && !options && !expanded && kind !== "link" && kind !== "search";

/** Those in the dialog or menu in front if there are any, else those in the content, else all. */
export function nearest<Item>(items: Item[], controlOf: (item: Item) => Control): Item[] {
  const at = (place: string) => items.filter((item) => controlOf(item).place === place);
  return [at("front"), at("main")].find(({ length }) => length) ?? items;
}
