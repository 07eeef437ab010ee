import { nearestOption } from "../routes/match";
import { readNumber } from "../routes/numbers";
import { fold, wordSet } from "../routes/words";
import type { JsonSchema } from "../schema";
import { readYesNo } from "./yes-no";

const ON = wordSet("on true enable enabled activado");
const OFF = wordSet("off false disable disabled desactivado");
const ONE = wordSet("a an another un una");

/** A nullable or union field lists its alternatives under `anyOf`. */
function alternativesOf(schema: JsonSchema = {}): JsonSchema[] {
  if (Array.isArray(schema.anyOf)) return schema.anyOf.flatMap(alternativesOf);
  return [schema.type].flat().flatMap((type) => (type === "null" ? [] : { ...schema, type }));
}

export const optionsIn = (schema?: JsonSchema): unknown[] =>
  alternativesOf(schema).flatMap((one) => one.enum ?? ("const" in one ? [one.const] : []));

export const isFreeText = (schema?: JsonSchema) =>
  !optionsIn(schema).length &&
  alternativesOf(schema).some(({ type }) => type === undefined || type === "string");

function readAs(text: string, { type, items }: JsonSchema): unknown {
  const word = fold(text);
  if (type === "boolean") return ON.has(word) || (OFF.has(word) ? false : readYesNo(text));
  if (type === "number" || type === "integer") {
    const digits = ONE.has(word) ? "1" : readNumber(text.replace(/^(?:number\s|[#$€£])/i, ""));
    return digits && Number(digits);
  }
  if (type === "array") {
    const values = text
      .split(/,? (?:and|y) |, */)
      .map((item) => readBlank(item, items as JsonSchema));
    return values.includes(undefined) ? undefined : values;
  }
  return type === undefined || type === "string" ? text : undefined;
}

/** The value that a field takes from these words, or `undefined` if they don't suit it. */
export function readBlank(text: string, schema?: JsonSchema): unknown {
  const options = optionsIn(schema);
  if (options.length) {
    return nearestOption(text, options) ?? options.find((one) => String(one) === readNumber(text));
  }
  return alternativesOf(schema)
    .map((one) => readAs(text, one))
    .find((value) => value !== undefined);
}
