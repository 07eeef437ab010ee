import { readIso } from "./iso";
import { readValue } from "./read";
import type { DateType, ValueOptions, ValueType } from "./types";

export { readValue };
export type { ValueOptions, ValueType };

const isDateType = (type: ValueType): type is DateType =>
  ["date", "time", "datetime", "month"].includes(type);

/** `readValue`, and dates and times too. Their words and library load when one is first said. */
export async function readAnyValue(
  said: string,
  type: ValueType,
  options: ValueOptions = {},
): Promise<string | undefined> {
  if (!isDateType(type)) return readValue(said, type, options);
  const text = said.trim();
  if (/^\d{4}-\d\d(?:-\d\d(?:T.*)?)?$|^\d\d(?::\d\d){1,2}$/.test(text)) return readIso(text, type);
  return (await import("./dates/read")).readDate(text, type, options);
}
