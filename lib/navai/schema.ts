export type JsonSchema = {
  type?: string | string[];
  description?: string;
  enum?: unknown[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  [keyword: string]: unknown;
};

export type SchemaIssue = {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
};

type Verdict<Output> = { value: Output; issues?: undefined } | { issues: readonly SchemaIssue[] };

/** The part of Standard Schema that zod implements, so the runtime need not load zod itself. */
export type Schema<Output = unknown> = {
  "~standard": {
    validate(value: unknown): Verdict<Output> | Promise<Verdict<Output>>;
    jsonSchema?: {
      input(options: {
        target: "draft-07";
        libraryOptions?: Record<string, unknown>;
      }): Record<string, unknown>;
    };
  };
};

/** "quantity: Too small; size: Required" */
export function describeIssues(issues: readonly SchemaIssue[]): string {
  return issues
    .map(({ path = [], message }) => {
      const field = path.map((part) => String(typeof part === "object" ? part.key : part));
      return field.length ? `${field.join(".")}: ${message}` : message;
    })
    .join("; ");
}

/** The schema of `{ [field]: one of values }`, for built-in functions, which must not load zod. */
export function oneOf<Field extends string, const Value extends string>(
  field: Field,
  values: Value[],
): Schema<Record<Field, Value>> {
  const properties = { [field]: { type: "string", enum: values } };
  return {
    "~standard": {
      jsonSchema: { input: () => ({ type: "object", properties, required: [field] }) },
      validate(input) {
        const value = input as Record<Field, Value>;
        if (values.includes(value[field])) return { value };
        return { issues: [{ path: [field], message: `must be one of ${values.join(", ")}` }] };
      },
    },
  };
}
