import { enter, enterText } from "../controls/actions/enter";
import { fold, pick } from "../controls/pick";
import { UserFacingError } from "../functions/errors";
import { isCheckbox, optionsOf, type Field } from "./form-fields";

const YES = /^(yes|on|true|checked|ticked|si|1)$/;
const NO = /^(no|off|false|unchecked|unticked|0)$/;

/** Enters a value as the visitor would, and gives the sentence that says so. */
export function fill(field: Field, said: string | undefined): string {
  const { label, control } = field;
  if (isCheckbox(control)) {
    const answer = fold(said ?? "yes");
    if (!YES.test(answer) && !NO.test(answer)) throw new UserFacingError(`${label} is yes or no.`);
    if (control.checked !== YES.test(answer)) control.click();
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
