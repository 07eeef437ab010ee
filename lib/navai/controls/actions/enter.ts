import { UserFacingError } from "../../functions/errors";
import { MAX_TEXT_LENGTH } from "../../text-fields";
import { readNumber } from "../../understanding/numbers";

type TextField = HTMLInputElement | HTMLTextAreaElement;

/** Digits that were written stay as they are, with their zeros and spaces. */
const readDigits = (said: string) => (/\d/.test(said) ? undefined : readNumber(said));

/** How each type of input reads speech: "twenty two", "ada at example dot com". */
const SPOKEN: Record<string, (said: string) => string | undefined> = {
  number: readNumber,
  range: readNumber,
  tel: readDigits,
  email: (said) =>
    said
      .replace(said.includes("@") ? "@" : / at /i, "@")
      .replace(/ dot /gi, ".")
      .replace(/\s*([@.])\s*/g, "$1"),
};

/** Puts what was said in the field and gives it, or throws with the reason that the field refuses it. */
export function enterText(field: TextField, label: string, said: string): string {
  const wantsDigits =
    field.inputMode === "numeric" || (field.hasAttribute("pattern") && problemWith(field, said));
  const value = (wantsDigits ? readDigits : SPOKEN[field.type])?.(said) ?? said;
  const problem = value && problemWith(field, value);
  if (problem) throw new UserFacingError(`${label}: ${problem}`);
  enter(field, value);
  return value;
}

/** Tried on a copy, so that a refused value never reaches the page. */
function problemWith(control: TextField, value: string): string {
  const limit = control.maxLength < 0 ? MAX_TEXT_LENGTH : control.maxLength;
  if (value.length > limit) return `it takes up to ${limit} characters.`;
  const copy = control.cloneNode() as TextField;
  copy.value = value;
  if (copy.value) return copy.validationMessage;
  return `it takes a ${control.type}${control.type === "date" ? " such as 2030-01-31" : ""}.`;
}

export function enter(control: TextField | HTMLSelectElement, value: string): void {
  // React wraps the element's own setter and would see no change. The prototype's gets past it.
  Reflect.set(Object.getPrototypeOf(control), "value", value, control);
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}
