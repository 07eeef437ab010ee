import { UserFacingError } from "../functions/errors";
import { readNumber } from "../routes/numbers";
import { isCheckbox, optionsOf, type Field } from "./form-fields";

const MAX_VALUE_LENGTH = 2000;

const YES = /^(yes|on|true|checked|ticked|si|1)$/;
const NO = /^(no|off|false|unchecked|unticked|0)$/;

/** How each type of input reads speech: "twenty two", "ada at example dot com". */
const SPOKEN: Record<string, (said: string) => string | undefined> = {
  number: readNumber,
  range: readNumber,
  email: (said) =>
    said
      .replace(said.includes("@") ? "@" : / at /i, "@")
      .replace(/ dot /gi, ".")
      .replace(/\s*([@.])\s*/g, "$1"),
};

const fold = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}+#]+/gu, " ")
    .trim();

/** The one item that `said` names, wholly or in part. Throws rather than guess between two. */
export function pick<Item extends { label: string }>(said: string, items: Item[], kind: string) {
  const wanted = fold(said);
  const tests = [
    (label: string) => label === said,
    (label: string) => fold(label).replaceAll(" ", "") === wanted.replaceAll(" ", ""),
    (label: string) => ` ${fold(label)} `.includes(` ${wanted} `),
  ];
  const found = tests
    .map((test) => items.filter(({ label }) => test(label)))
    .find((matches) => matches.length);
  if (found?.length === 1) return found[0]!;
  const labels = (found ?? items).slice(0, 20).map(({ label }) => label);
  throw new UserFacingError(`${kind} must be one of: ${labels.join(", ")}.`);
}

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

  const value = SPOKEN[control.type]?.(said) ?? said;
  const problem = value && problemWith(control as HTMLInputElement, value);
  if (problem) throw new UserFacingError(`${label}: ${problem}`);
  enter(control, value);
  return control.value ? `${label} is ${control.value}.` : `${label} is empty.`;
}

export const clear = (field: Field) => fill(field, isCheckbox(field.control) ? "no" : "");

/** Tried on a copy, so that a refused value never reaches the page. */
function problemWith(control: HTMLInputElement, value: string): string {
  const limit = control.maxLength < 0 ? MAX_VALUE_LENGTH : control.maxLength;
  if (value.length > limit) return `it takes up to ${limit} characters.`;
  const copy = control.cloneNode() as HTMLInputElement;
  copy.value = value;
  if (copy.value) return copy.validationMessage;
  return `it takes a ${control.type}${control.type === "date" ? " such as 2030-01-31" : ""}.`;
}

function enter(control: Field["control"], value: string): void {
  // React wraps the element's own setter and would see no change. The prototype's gets past it.
  Reflect.set(Object.getPrototypeOf(control), "value", value, control);
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}
