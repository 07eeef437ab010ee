import type { BuiltInPhrases } from "../languages/types";
import { describeIssues, type JsonSchema, type Schema } from "../schema";
import { UserFacingError } from "./errors";
import type { BuiltInContext, NavaiFunctionContext, NavaiFunctionDefinition } from "./types";

export type FunctionOptions<Input, Output> = {
  /** Tells the model when to call the function. */
  description: string;
  /** A zod object. The model gets its JSON schema, and `run` gets only what passes it. */
  input?: Schema<Input>;
  /** Sentences such as "add {product} to my cart", for on-device voice and typed commands. */
  phrases?: string[];
  /** Adds the phrases that each language has for this job. Not for a server function. */
  builtInPhrases?: BuiltInPhrases;
  /** Ask the visitor first: `true`, a question with `{field}` blanks, or a function that words one. */
  confirm?:
    boolean | string | ((input: Input, context: NavaiFunctionContext) => string | Promise<string>);
  /** `click` asks first, and takes no spoken or typed yes. For what cannot be undone. */
  confirmBy?: "click";
  /** It changes nothing. An agent in the browser is told so, and `onEvent` counts it an answer. */
  readOnly?: boolean;
  /** Only for signed-in users who hold one of these roles. */
  roles?: string[];
  /** Lets guests call a server function. */
  public?: boolean;
  /** Default: 15 seconds. */
  timeoutMs?: number;
  /** A string result, or a result's `message`, is the reply when no model is there to word one. */
  run(input: Input, context: NavaiFunctionContext): Output | Promise<Output>;
};

/** Without the option, zod throws on a field that JSON schema cannot describe, such as a date. */
const SCHEMA_OPTIONS = { target: "draft-07", libraryOptions: { unrepresentable: "any" } } as const;

const DEFINED = Symbol.for("navai.function");

export function defineFunction<Input = Record<string, never>, Output = unknown>(
  options: FunctionOptions<Input, Output>,
): FunctionOptions<Input, Output> {
  return Object.assign({ [DEFINED]: true }, options);
}

export function isDefinedFunction(value: unknown): value is FunctionOptions<unknown, unknown> {
  return typeof value === "object" && value !== null && DEFINED in value;
}

export function completeContext(context: Partial<NavaiFunctionContext> = {}): NavaiFunctionContext {
  return {
    navigate() {
      throw new Error("navigate() is not available here. Use it in a client function.");
    },
    signal: new AbortController().signal,
    user: null,
    ...context,
  };
}

export function toDefinition<Input>(
  name: string,
  source: string,
  { input, confirm, run, ...rest }: FunctionOptions<Input, unknown>,
): NavaiFunctionDefinition {
  const parameters: JsonSchema = input
    ? { ...input["~standard"].jsonSchema?.input(SCHEMA_OPTIONS) }
    : { type: "object", properties: {} };
  delete parameters.$schema;

  async function parse(payload: Record<string, unknown>): Promise<Input> {
    if (!input) return {} as Input;
    const verdict = await input["~standard"].validate(payload);
    if (!verdict.issues) return verdict.value;
    // Models write null for a field they mean to leave out.
    const refused = verdict.issues.map(({ path }) => path?.[0]);
    const kept = Object.entries(payload).filter(
      ([key, value]) => value !== null || !refused.includes(key),
    );
    if (kept.length < Object.keys(payload).length) return parse(Object.fromEntries(kept));
    throw new UserFacingError(describeIssues(verdict.issues));
  }

  const question: NavaiFunctionDefinition["question"] = async (payload, context) => {
    const values = await parse(payload);
    if (typeof confirm === "function") return confirm(values, context);
    const fields = new Map(Object.entries(values ?? {}).map(([key, value]) => [key, show(value)]));
    if (typeof confirm === "string") {
      return confirm.replace(/\{(\w+)\}/g, (_, field: string) => fields.get(field) ?? "");
    }
    const listed = [...fields].map(([field, value]) => `${field}: ${value}`).join(", ");
    return listed ? `${rest.description} (${listed})` : rest.description;
  };

  return {
    ...rest,
    name,
    source,
    parameters,
    check: parse,
    question: confirm || rest.confirmBy ? question : undefined,
    run: async (payload, context) => run(await parse(payload), completeContext(context)),
  };
}

type BuiltInOptions<Input> = Omit<FunctionOptions<Input, unknown>, "run"> & {
  run(input: Input, context: BuiltInContext): unknown;
};

export const builtIn = <Input>(name: string, options: BuiltInOptions<Input>) =>
  toDefinition<Input>(name, "built-in", options);

const show = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value));
