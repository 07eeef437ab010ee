import { addressOf, hasValue, type Params } from "../../routes/fill";
import type { OpenPage } from "../../routes/open-page";
import { MAX_VALUE_LENGTH, optionsOf, problemWith } from "../../routes/param-schema";
import { isCatchAll, paramIn, segmentsOf } from "../../routes/paths";
import type { NavaiRoute, NavigationPlan } from "../../routes/types";
import type { Schema } from "../../schema";
import { textsOf, toAsciiDigits, wordsOf } from "../../text/words";
import { nearestOption } from "../names/options";
import { readNumber } from "../numbers";
import { readValue } from "../values/read";

/** The first reading of a value that its schema accepts: as given, as a number, as a slug, or spelt. */
export function acceptedValue(given: string, schema: Schema | undefined): string | undefined {
  if (!problemWith(given, schema)) return given;
  if (!schema || given.length > MAX_VALUE_LENGTH) return undefined;

  const options = optionsOf(schema);
  const words = textsOf(wordsOf(given));
  const isPlainWords = /^(?!-)[\p{L}\p{M}\p{N}\s'’-]+$/u.test(given);
  return [
    readNumber(given),
    options && nearestOption(given, options)?.toString(),
    ...(isPlainWords ? [toAsciiDigits(given).toUpperCase(), words.join("-"), words.join("/")] : []),
    ...(["digits", "postcode", "email"] as const).map((type) => readValue(given, type)),
  ].find((reading) => reading && !problemWith(reading, schema));
}

/** `addressOf`, for values as a visitor or a model words them. */
export function fillPath(route: NavaiRoute, given: Params, page?: OpenPage): NavigationPlan {
  const values: Params = {};
  for (const segment of segmentsOf(route.path)) {
    const param = paramIn(segment);
    if (!param || !hasValue(given, param)) continue;
    const text = String(given[param]).trim();
    const bare = isCatchAll(segment) ? text.replace(/^\/|\/$/g, "") : text;
    values[param] = acceptedValue(bare, route.params?.[param]) ?? bare;
  }
  return addressOf(route, values, page);
}
