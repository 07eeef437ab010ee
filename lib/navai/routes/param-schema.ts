import { describeIssues, type Schema } from "../schema";

export const MAX_VALUE_LENGTH = 200;

/** The values that a schema such as `z.enum` allows. */
export function optionsOf(schema: Schema | undefined): unknown[] | undefined {
  try {
    const options = schema?.["~standard"].jsonSchema?.input({ target: "draft-07" }).enum;
    return Array.isArray(options) ? options : undefined;
  } catch {
    return undefined; // Not every schema can be written as JSON Schema.
  }
}

/** Why a value cannot stand in an address, if it cannot. */
export function problemWith(value: string, schema: Schema | undefined): string | undefined {
  if (value.length > MAX_VALUE_LENGTH) return `Longer than ${MAX_VALUE_LENGTH} characters`;
  // Browsers resolve "." and ".." even when encoded, and half a surrogate pair has no encoding.
  if (/^\.*$|[\p{Cc}\p{Cs}]/u.test(value)) return "Not allowed in an address";
  try {
    const verdict = schema?.["~standard"].validate(value);
    if (!(verdict instanceof Promise)) return verdict?.issues && describeIssues(verdict.issues);
    verdict.catch(() => {});
    return "The parameter's schema threw or is asynchronous";
  } catch {
    return "The parameter's schema threw or is asynchronous";
  }
}
