import { describeIssues, type Schema } from "../schema";
import { nearestOption } from "./match";
import { readNumber } from "./numbers";
import { paramIn, paramsOf } from "./paths";
import type { NavaiRoute, NavigationPlan } from "./types";
import { textsOf, toAsciiDigits, wordsOf } from "./words";

export type Params = Record<string, string>;

const MAX_VALUE_LENGTH = 200;

/** The values that a schema such as `z.enum` allows. */
export function optionsOf(schema: Schema | undefined): unknown[] | undefined {
  try {
    const options = schema?.["~standard"].jsonSchema?.input({ target: "draft-07" }).enum;
    return Array.isArray(options) ? options : undefined;
  } catch {
    return undefined; // Not every schema can be written as JSON Schema.
  }
}

function problemWith(value: string, schema: Schema | undefined): string | undefined {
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

/** The first reading of a value that its schema accepts: as given, as digits, or as a slug. */
export function checkValue(given: string, schema: Schema | undefined) {
  const problem = problemWith(given, schema);
  if (!problem) return { value: given };
  if (!schema || given.length > MAX_VALUE_LENGTH) return { problem };

  const options = optionsOf(schema);
  const words = textsOf(wordsOf(given));
  const isPlainWords = /^(?!-)[\p{L}\p{M}\p{N}\s'’-]+$/u.test(given);
  const value = [
    readNumber(given),
    options && nearestOption(given, options)?.toString(),
    ...(isPlainWords ? [toAsciiDigits(given).toUpperCase(), words.join("-")] : []),
  ].find((reading) => reading && !problemWith(reading, schema));
  return value ? { value } : { problem };
}

/** The route's address with every parameter checked and encoded, or what is still needed. */
export function fillPath(route: NavaiRoute, given: Params): NavigationPlan {
  const { name, path } = route;
  const params: Params = {};
  let wanted: { param: string; problem?: string } | undefined;

  for (const param of paramsOf(path)) {
    const text = hasValue(given, param) ? String(given[param]).trim() : undefined;
    const { value, problem } = text ? checkValue(text, route.params?.[param]) : ({} as Params);
    if (value) params[param] = value;
    else wanted ??= problem ? { param, problem } : { param };
  }
  if (wanted) return { ok: false, suggestions: [], needs: { name, path, params, ...wanted } };

  const fill = (segment: string) => {
    const param = paramIn(segment);
    return param ? encodeURIComponent(params[param] ?? "") : segment;
  };
  return { ok: true, path: path.replace(/(?<=\/)[^/?#]+/g, fill) };
}

/** A placeholder copied from the path, such as `[id]`, `:id` or `{id}`, is no value. */
export function hasValue(params: Params, param: string): boolean {
  const value: unknown = params[param];
  if (typeof value !== "string") return typeof value === "number";
  return !/^(?:|:[a-z][\w-]*|[[{<][\w-]+[\]}>])$/i.test(value.trim());
}
