import type { Schema } from "../schema";
import { addressOf, hasValue, type Params } from "./fill";
import { nearestOption } from "./match";
import { readNumber } from "./numbers";
import type { OpenPage } from "./open-page";
import { MAX_VALUE_LENGTH, optionsOf, problemWith } from "./param-schema";
import { isCatchAll, paramIn, segmentsOf } from "./paths";
import type { NavaiRoute, NavigationPlan } from "./types";
import { textsOf, toAsciiDigits, wordsOf } from "./words";

export { hasValue, optionsOf, type Params };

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

/** `addressOf`, for values as a visitor or a model words them. */
export function fillPath(route: NavaiRoute, given: Params, page?: OpenPage): NavigationPlan {
  const values: Params = {};
  for (const segment of segmentsOf(route.path)) {
    const param = paramIn(segment);
    if (!param || !hasValue(given, param)) continue;
    const text = String(given[param]).trim();
    const bare = isCatchAll(segment) ? text.replace(/^\/|\/$/g, "") : text;
    values[param] = checkValue(bare, route.params?.[param]).value ?? bare;
  }
  return addressOf(route, values, page);
}
