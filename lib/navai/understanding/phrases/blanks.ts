import type { JsonSchema } from "../../schema";
import { range } from "../../text/words";
import { partOf, type Clause } from "../clause";
import { findOption, type Synonyms } from "../names/options";
import { isQuantity, ordinalIn, readNumber } from "../numbers";
import { readQuantity } from "../values/quantity";
import { readValue } from "../values/read";
import { readVerdict } from "../verdict";

/** A field's value. An `unsure` one left a word out or is one of two readings, so it is only offered. */
export type Blank = { value: unknown; unsure?: boolean };

/** A nullable or union field lists its alternatives under `anyOf`. */
export function alternativesOf(schema: JsonSchema = {}): JsonSchema[] {
  if (Array.isArray(schema.anyOf)) return schema.anyOf.flatMap(alternativesOf);
  return [schema.type].flat().flatMap((type) => (type === "null" ? [] : { ...schema, type }));
}

export const optionsIn = (schema?: JsonSchema): unknown[] =>
  alternativesOf(schema).flatMap((one) => one.enum ?? ("const" in one ? [one.const] : []));

const addressTypeOf = ({ format }: JsonSchema) =>
  format === "email" ? "email" : format === "uri" ? "url" : undefined;

export const isFreeText = (schema?: JsonSchema) =>
  !optionsIn(schema).length &&
  alternativesOf(schema).some((one) => (one.type ?? "string") === "string" && !addressTypeOf(one));

/** The words as written, with the signs that belong to them: "-5", "C++", "50%". */
export function blankText({ text, tokens }: Clause): string {
  const [start, end] = [tokens[0]?.start ?? 0, tokens[tokens.length - 1]?.end ?? 0];
  const sign = /(?:^|\s)([-+#@$€£.(]+)$/.exec(text.slice(0, start))?.[1] ?? "";
  return sign + text.slice(start, end) + (/^[+#%)]+/.exec(text.slice(end))?.[0] ?? "");
}

/** Without the "number" of "number 42" and the "more" of "two more". */
export function withoutPointers(part: Clause): Clause {
  const { words, lexicon } = part;
  const { pointers } = lexicon;
  const from = pointers.lengthAt(words, 0) < words.length ? pointers.lengthAt(words, 0) : 0;
  const endsInOne = words.length > from + 1 && pointers.has(words[words.length - 1]);
  return partOf(part, from, words.length - (endsInOne ? 1 : 0));
}

function readAmount(said: Clause, takesOrdinal: boolean): Blank | undefined {
  const part = withoutPointers(said);
  const { words, lexicon } = part;
  if (lexicon.one.lengthAt(said.words, 0) === said.words.length) return { value: 1 };
  const [only = -1, another] = range(0, words.length).filter(
    (at) => !lexicon.articles.has(words[at]),
  );
  const ordinal = another === undefined ? ordinalIn(words, only, lexicon) : undefined;
  // "Remove the second lamp" does not ask for two.
  if (ordinal) return takesOrdinal ? { value: ordinal } : undefined;

  // "another two"
  const isMore = words.length > 1 && lexicon.one.has(words[0]) && !lexicon.articles.has(words[0]);
  const text = blankText(isMore ? partOf(part, 1) : part);
  // The field's own unit is unknown, so "two hours" may not be its 2.
  const read = (joins: boolean) => readQuantity(text, lexicon, { joins, takesMeasures: false });
  const digits = read(true);
  // "two three" may be 23 or a change of mind, and "1.000" one or a thousand.
  const unsure = !read(false) || /^[1-9]\d*\.\d{3}$/.test(digits ?? "");
  return digits ? { value: Number(digits), unsure } : undefined;
}

function matches(text: string, pattern: string): boolean {
  try {
    return new RegExp(pattern).test(text);
  } catch {
    return false; // The function's own check has the last word.
  }
}

/** An address must be one. Other text stays as said, unless its pattern takes it only when spelt. */
function readText(part: Clause, schema: JsonSchema): Blank | undefined {
  const [said, options] = [blankText(part), { language: part.lexicon.code }];
  const type = addressTypeOf(schema);
  const { pattern } = schema;
  if (type) {
    const value = readValue(said, type, options);
    return value ? { value } : undefined;
  }
  if (typeof pattern !== "string" || matches(said, pattern)) return { value: said };
  const spelt = [readValue(said, "digits", options), readValue(said, "postcode", options)];
  return { value: spelt.find((value) => value && matches(value, pattern)) ?? said };
}

function readSwitch(part: Clause): Blank | undefined {
  const { on, off } = part.lexicon;
  const word = part.words.filter((each) => !part.lexicon.fillers.has(each)).join(" ");
  if (on.has(word) || off.has(word)) return { value: on.has(word) };
  const verdict = readVerdict(blankText(part));
  return verdict && { value: verdict !== "no" };
}

function readList(part: Clause, items?: JsonSchema): Blank | undefined {
  const { text, tokens, words, lexicon } = part;
  const isLink = (at: number) => lexicon.connectors.has(words[at]);
  const followsComma = (at: number) =>
    text.slice(tokens[at - 1]?.end, tokens[at]?.start).includes(",");
  const places = range(0, words.length).filter((at) => !isLink(at));
  const starts = places.filter((at) => at === 0 || isLink(at - 1) || followsComma(at));
  const blanks = starts.map((from, place) => {
    const next = starts[place + 1] ?? words.length;
    return readBlank(partOf(part, from, isLink(next - 1) ? next - 1 : next), items);
  });
  if (!blanks.length || blanks.includes(undefined)) return undefined;
  return {
    value: blanks.map((blank) => blank?.value),
    unsure: blanks.some((blank) => blank?.unsure),
  };
}

function readOption(part: Clause, schema: JsonSchema = {}): Blank | undefined {
  const { words, lexicon, negations } = part;
  const options = optionsIn(schema);
  const synonyms = [schema, ...alternativesOf(schema)].find((one) => one.synonyms)?.synonyms;
  const found = findOption(part, options, synonyms as Synonyms | undefined);
  if (!found) {
    const number = readNumber(blankText(part), { lexicon, joins: false });
    const option = options.find((one) => String(one) === number);
    return option === undefined ? undefined : { value: option };
  }
  // "three lamps" and "no lamp" are not the lamp, nor is "stop dark" the dark one.
  const isWeighty = (word = "") =>
    isQuantity(word, lexicon) || lexicon.hesitations.has(word) || lexicon.off.has(word);
  const dropped = range(0, words.length).filter((at) => !found.used.includes(at));
  if (dropped.some((at) => negations.includes(at) || isWeighty(words[at]))) return undefined;
  return { value: found.option, unsure: found.leftover > 0 };
}

/** The value that a field takes from these words, if they suit it. */
export function readBlank(
  part: Clause,
  schema?: JsonSchema,
  takesOrdinal = true,
): Blank | undefined {
  if (optionsIn(schema).length) return readOption(part, schema);
  return alternativesOf(schema)
    .map((one) => {
      const { type, items } = one;
      if (type === "boolean") return readSwitch(part);
      if (type === "number" || type === "integer") return readAmount(part, takesOrdinal);
      if (type === "array") return readList(part, items as JsonSchema);
      return type === undefined || type === "string" ? readText(part, one) : undefined;
    })
    .find(Boolean);
}
