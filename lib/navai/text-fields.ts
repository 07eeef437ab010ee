import type { JsonSchema, Schema } from "./schema";

export const MAX_TEXT_LENGTH = 2000;

/** The schema of an object of texts, written out since the runtime does not load zod. */
export function textFields<Input>(
  fields: Record<string, JsonSchema>,
  required: string[] = [],
): Schema<Input> {
  const entries = Object.entries(fields);
  const properties = Object.fromEntries(
    entries.map(([key, field]) => [key, { type: "string", ...field }]),
  );

  function problemWith(value: unknown, key: string, allowed?: unknown[]) {
    if (value === undefined) return required.includes(key) ? "is required" : undefined;
    if (typeof value !== "string") return "must be text";
    if (allowed && !allowed.includes(value)) return `must be one of ${allowed.join(", ")}`;
    if (value.length > MAX_TEXT_LENGTH) return `takes up to ${MAX_TEXT_LENGTH} characters`;
  }

  return {
    "~standard": {
      jsonSchema: { input: () => ({ type: "object", properties, required }) },
      validate(payload) {
        const value = { ...(payload as Record<string, unknown>) };
        const issues = entries.flatMap(([key, field]) => {
          // Models write null for what they leave out, and a number for "3".
          if (value[key] === null) delete value[key];
          if (typeof value[key] === "number") value[key] = String(value[key]);
          const message = problemWith(value[key], key, field.enum);
          return message ? [{ path: [key], message }] : [];
        });
        return issues.length ? { issues } : { value: value as Input };
      },
    },
  };
}
