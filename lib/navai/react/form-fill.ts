import { enter, enterText } from "../controls/actions/enter";
import { fold, pick } from "../controls/pick";
import { UserFacingError } from "../functions/errors";
import type { WordLists } from "../languages/types";
import { inAnyLanguage } from "../understanding/lexicon";
import { isCheckbox, optionsOf, type Field } from "./form-fields";

/** Besides each language's words: what a model writes for a checkbox. */
const CHECKED = /^(checked|ticked|1)$/;
const UNCHECKED = /^(unchecked|unticked|0)$/;

function readSwitch(said: string): boolean | undefined {
  const word = fold(said);
  const isIn = (...lists: (keyof WordLists)[]) =>
    lists.some((list) => inAnyLanguage(list).has(word));
  if (CHECKED.test(word) || isIn("yes", "on")) return true;
  if (UNCHECKED.test(word) || isIn("no", "off")) return false;
}

/** Enters a value as the visitor would, and gives the sentence that says so. */
export function fill(field: Field, said: string | undefined): string {
  const { label, control } = field;
  if (isCheckbox(control)) {
    const wanted = readSwitch(said ?? "yes");
    if (wanted === undefined) throw new UserFacingError(`${label} is yes or no.`);
    if (control.checked !== wanted) control.click();
    return `${label} is ${control.checked ? "on" : "off"}.`;
  }
  if (said === undefined) throw new UserFacingError(`${label} needs a value.`);

  const options = optionsOf(field);
  if (options) {
    const option = options.find(({ value }) => value === said) ?? pick(said, options, label);
    if (option.radio) option.radio.click();
    else enter(control, option.value);
    return `${label} is ${option.label}.`;
  }

  enterText(control as HTMLInputElement, label, said);
  return control.value ? `${label} is ${control.value}.` : `${label} is empty.`;
}

export const clear = (field: Field) => fill(field, isCheckbox(field.control) ? "no" : "");
