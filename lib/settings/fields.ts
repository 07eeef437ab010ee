import { z } from "zod";

export type Variables = Record<string, string | undefined>;

/** Dashboards and `docker --env-file` keep the padding and quotes that people type. */
function tidy(value = ""): string | undefined {
  const unquoted = value.trim().replace(/^["“]([^"“”]*)["”]$|^['‘]([^'‘’]*)['’]$/, "$1$2");
  return unquoted.trim() || undefined;
}

// Each message finishes the sentence "It must be …".

export const text = z.string().optional();

export const listOf = <Item>(item: z.ZodType<Item, string>) =>
  z
    .string()
    .transform((list) => list.split(/[\s,;]+/).flatMap((item) => tidy(item) ?? []))
    .pipe(z.array(item).min(1, "a list separated by commas"))
    .default([]);

export const webUrl = (example: string) =>
  z.url({ protocol: /^https?$/, abort: true, error: `a full URL, such as ${example}` });

export const origin = webUrl("https://app.example.com")
  .refine((url) => !url.includes("*"), "a full URL with no wildcard")
  .transform((url) => new URL(url).origin);

/** The variables that `schema` names. */
export const givenIn = (source: Variables, schema: z.ZodObject): Variables =>
  Object.fromEntries(Object.keys(schema.shape).map((name) => [name, tidy(source[name])]));

const NEVER_PRINTED = /(KEY|SECRET|REDIS_URL|BASE_URL)$/;

/** Throws one error that names every wrong variable, and any `others` that were found. */
export function parseGiven<Settings>(
  schema: z.ZodType<Settings>,
  given: Variables,
  { docs, others = [] }: { docs: string; others?: string[] },
): Settings {
  const parsed = schema.safeParse(given);
  if (parsed.success && !others.length) return parsed.data;

  const problems = (parsed.error?.issues ?? []).map(({ path, message }) => {
    const name = String(path[0]);
    const value = NEVER_PRINTED.test(name) ? "not valid" : JSON.stringify(given[name]);
    return `${name} is ${value}. It must be ${message}.`;
  });
  const lines = [...new Set([...problems, ...others])].map((problem) => `\n  ${problem}`).join("");
  throw new Error(`[navai] Correct these settings (see ${docs}/configuration.md):${lines}`);
}
