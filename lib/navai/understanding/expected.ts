import { optionsOf, problemWith } from "../routes/param-schema";
import type { JsonSchema, Schema } from "../schema";
import { spokenForm } from "../text/words";
import { en } from "../languages/en";
import { readNumber } from "./numbers";
import { alternativesOf, optionsIn } from "./phrases/blanks";
import type { Context, Needs } from "./types";

/** The numbers that are one word in English, which is all that the recogniser speaks. */
const NUMBER_WORDS = `${en.numbers.counting} ${en.numbers.tens}`.replace(/\/\w+/g, "").split(/\s+/);

function valuesOfParam(schema: Schema | undefined): unknown[] {
  const fits = (value = "") => !problemWith(value, schema);
  // Where any word is a value, none was misheard.
  return (
    optionsOf(schema) ?? (fits("word") ? [] : NUMBER_WORDS.filter((word) => fits(readNumber(word))))
  );
}

function valuesOfField(schema: JsonSchema | undefined): unknown[] {
  const options = optionsIn(schema);
  const isNumber = alternativesOf(schema).some(
    ({ type }) => type === "number" || type === "integer",
  );
  return !options.length && isNumber ? NUMBER_WORDS : options;
}

/** The words that would answer a question for a value, where they can be listed. */
export function expectedValues({ call, path, param }: Needs, { routes, functions }: Context) {
  const values = call
    ? valuesOfField(
        functions.find(({ name }) => name === call.name)?.parameters?.properties?.[param],
      )
    : valuesOfParam(routes.find((route) => route.path === path)?.params?.[param]);
  return values.map((value) => spokenForm(String(value)));
}
