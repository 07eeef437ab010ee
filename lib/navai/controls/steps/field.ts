import { UserFacingError } from "../../functions/errors";
import { MAX_TEXT_LENGTH } from "../../text-fields";
import { isCalled } from "../../understanding/on-page/speech";
import type { Control } from "../../understanding/on-page/types";
import { readAnyValue, readValue } from "../../understanding/values";
import { spaceAfter, type } from "../actions/type";
import { afterRender, waitFor } from "../actions/wait";
import { isTag } from "../element/scopes";
import { valueOf } from "../element/state";
import { dateFormatOf } from "../element/value-type";
import type { Found } from "../found";
import { complaintOf } from "./complaint";
import { labelOf } from "./label";
import { checkRange } from "./slider";
import type { Step, Voice } from "./types";

/** A reply repeats no more than this of what a field holds. */
const MAX_TOLD = 200;
const STRICT = '[type^="date"], [type="time"], [type="month"], [type="email"], [type="url"]';

/** 2030-01-31 in a form such as "mm/dd/yyyy". */
function formatted(date: string, format: string): string {
  const [year = "", month = "", day = ""] = date.split("-");
  return format.replace(/[a-z]+/gi, (part) =>
    /m/i.test(part) ? month : /[dt]/i.test(part) ? day : year.slice(-part.length),
  );
}

const wantedBy = (control: Control) =>
  control.takes === "text" && isCalled(control, "date") ? "date" : (control.takes ?? "text");

/** The words as this field takes them. */
async function valueFor({ element, control }: Found, said: string, { language }: Voice) {
  const takes = wantedBy(control);
  if (!said || takes === "prose") return said;
  const prefer = isCalled(control, "birth") ? "past" : undefined;
  const value = await readAnyValue(said, takes, { language, prefer });
  const format = takes === "date" && !element.matches('[type="date"]') && dateFormatOf(element);
  if (format) return value && formatted(value, format);
  // A pattern may ask for digits, where the type does not.
  if (takes === "text" && refusalOf(element, said))
    return readValue(said, "digits", { language }) ?? said;
  // What only looks like a phone's or an email's field may take anything.
  return value ?? (takes === "number" || element.matches(STRICT) ? undefined : said);
}

/** Tried on a copy, so that a refused value never reaches the page. */
function refusalOf(field: HTMLElement, value: string): string {
  if (!isTag(field, "input") || !value) return "";
  const copy = field.cloneNode() as HTMLInputElement;
  copy.value = value;
  return copy.validationMessage;
}

const contentOf = (field: HTMLElement) =>
  field.matches("input, textarea") ? valueOf(field) : field.innerText.trim();

/** Replaces a field's text. With `typing`, it adds to a longer one, whose loss would hurt. */
export async function entering(
  found: Found,
  said: string,
  typing: boolean,
  voice: Voice,
): Promise<Step> {
  const { element, control } = found;
  const { say } = voice;
  const label = labelOf(found, say);
  const value = await valueFor(found, said, voice);
  if (value === undefined) throw new UserFacingError(say.unsuited(label, said));

  const adds = typing && control.takes === "prose" && value !== "";
  const { maxLength = -1 } = element as Partial<HTMLInputElement>;
  const limit = maxLength < 0 ? MAX_TEXT_LENGTH : maxLength;
  const kept = adds && maxLength >= 0 ? contentOf(element).length + 1 : 0;
  if (kept + value.length > limit) throw new UserFacingError(say.tooLong(label, limit));
  if (value && control.takes === "number") checkRange(element, Number(value), label, voice);
  const refusal = refusalOf(element, value);
  if (refusal) throw new UserFacingError(`${label}: ${refusal}`);

  return {
    question: say.askType(label, value),
    enters: said,
    async run() {
      const before = contentOf(element);
      type(element, adds ? spaceAfter(before) + value : value, adds);
      // A number or a date is often taken, or put back, only when its field is left.
      if (/^(number|date)$/.test(wantedBy(control))) element.blur();
      await afterRender();
      const isEntered = () => (adds ? contentOf(element) !== before : contentOf(element) === value);
      const followed = await waitFor(() => isEntered() || contentOf(element) !== before);
      if (!followed) throw new UserFacingError(say.unchanged);
      const reply =
        typing && isEntered()
          ? say.typed(label, value)
          : say.holds(
              label,
              contentOf(element)
                .slice(0, MAX_TOLD)
                .replace(/[.!?]$/, ""),
            );
      const complaint = complaintOf(element);
      return complaint ? `${reply} ${say.pageSays(complaint)}` : reply;
    },
  };
}
