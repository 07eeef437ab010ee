import type { NavaiBackendFunctionDefinition as Definition } from "../../functions/types";
import type { JsonSchema } from "../../schema";
import { textsOf, wordsOf } from "../../text/words";
import type { Lexicon } from "../lexicon";
import { optionsIn } from "./blanks";

export type BlankPart = {
  field: string;
  schema?: JsonSchema;
  /** The blank gives the span of its words, for the caller to look up. A `name` is short. */
  spans?: "name" | "text";
};

/** A word of a phrase, or a blank such as `{product}`. */
export type Part = string | BlankPart;

/** `fixed` holds what the phrase sets with no words of its own, as `{theme=light}` does. */
export type Phrase = { text: string; parts: Part[]; fixed: Record<string, unknown> };

const BLANK = /\{\s*([^{}\s=]+)\s*\}/g;
const FIXED = /\s*\{\s*([^{}\s=]+)=([^{}]*)\}/g;

export const isBlank = (part?: Part): part is BlankPart => typeof part === "object";

/** A function's own phrases, then those that the language has for it. */
export const phrasesOf = ({ phrases = [], builtInPhrases = "" }: Definition, lexicon: Lexicon) => [
  ...phrases,
  ...(lexicon.phrases.get(builtInPhrases) ?? []),
];

/** The phrase as a visitor would say it, with `valueOf` each blank in its place. */
export const wordPhrase = (phrase: string, valueOf: (field: string) => unknown) =>
  phrase.replace(FIXED, "").replace(BLANK, (_, field: string) => String(valueOf(field) ?? "…"));

function fixedValue(text: string, schema?: JsonSchema): unknown {
  const option = optionsIn(schema).find((one) => String(one) === text);
  const isLiteral = schema?.type !== "string" && /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(text);
  return option ?? (isLiteral ? JSON.parse(text) : text);
}

export function parsePhrase(text: string, { parameters }: Definition): Phrase {
  const schemaOf = (field: string) => parameters?.properties?.[field];
  const fixed = [...text.matchAll(FIXED)].map(([, field = "", value = ""]) => {
    return [field, fixedValue(value.trim(), schemaOf(field))];
  });
  const parts = text
    .replace(FIXED, "")
    .split(BLANK)
    .flatMap((piece, at): Part[] =>
      at % 2 ? [{ field: piece, schema: schemaOf(piece) }] : textsOf(wordsOf(piece)),
    );
  return { text, parts, fixed: Object.fromEntries(fixed) };
}
