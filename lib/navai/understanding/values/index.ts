import { lexiconOf } from "../lexicon";
import { readNumber } from "../numbers";

type DateType = "date" | "time" | "datetime" | "month";
export type ValueType = "text" | "number" | "digits" | "postcode" | "email" | "url" | DateType;
export type ValueOptions = { language?: string; now?: Date; prefer?: "past" | "future" };

/** The words as an HTML input of this type takes them, if they are wholly such a value. */
export function readValue(
  said: string,
  type: Exclude<ValueType, DateType>,
  { language }: ValueOptions = {},
): string | undefined {
  if (type !== "number") return said.trim() || undefined;
  return readNumber(said, { lexicon: lexiconOf(language) }) ?? readNumber(said);
}

/** `readValue`, and dates and times too. */
export async function readAnyValue(
  said: string,
  type: ValueType,
  options: ValueOptions = {},
): Promise<string | undefined> {
  if (type === "date" || type === "time" || type === "datetime" || type === "month") {
    return /^[\d:T-]+$/.test(said) ? said : undefined;
  }
  return readValue(said, type, options);
}
