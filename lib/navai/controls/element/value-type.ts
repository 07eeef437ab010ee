import { referredBy } from "../../reading/tree";
import type { Control } from "../../understanding/on-page/types";
import { isTag } from "./scopes";

type Takes = Control["takes"];

const BY_TYPE = new Map<string, Takes>([
  ["number", "number"],
  ["decimal", "number"],
  ["numeric", "digits"],
  ["tel", "digits"],
  ["email", "email"],
  ["url", "url"],
  ["date", "date"],
  ["time", "time"],
  ["datetime-local", "datetime"],
  ["month", "month"],
]);

/** Many fields are plain text, and say what they take only in a name for the browser or the server. */
const BY_HINT: [RegExp, Takes][] = [
  [/e-?mail/i, "email"],
  [/post(al)?.?code|\bzip|\bplz\b/i, "postcode"],
  [/phone|\btel\b/i, "digits"],
];

/** As in "mm/dd/yyyy", "TT.MM.JJJJ" and "dd/mm/aaaa". */
const DATE_FORMAT = /\b([dtmyja]{2,4})([./-])([dtm]{2})\2([dtyja]{2,4})\b/i;

/** The form in which a text field says that it wants a date. */
export function dateFormatOf(field: Element): string | undefined {
  const notes = referredBy(field, "aria-describedby").map(({ textContent }) => textContent);
  return DATE_FORMAT.exec([field.getAttribute("placeholder"), ...notes].join(" "))?.[0];
}

export function valueTypeOf(field: HTMLElement): Takes {
  if (!isTag(field, "input")) return "prose";
  if (field.role === "spinbutton") return "number";
  const hints = `${field.getAttribute("autocomplete")} ${field.name} ${field.id}`;
  return (
    BY_TYPE.get(field.type) ??
    (dateFormatOf(field) ? "date" : undefined) ??
    BY_HINT.find(([hint]) => hint.test(hints))?.[1] ??
    BY_TYPE.get(field.inputMode) ??
    "text"
  );
}
