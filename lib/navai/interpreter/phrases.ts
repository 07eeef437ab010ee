import type { NavaiBackendFunctionDefinition as Definition } from "../functions/types";
import { isBuiltOn, soundsTheSame, spellingLikeness } from "../routes/likeness";
import { ARTICLES, isFiller } from "../routes/request";
import { stemOf, textsOf, wordsOf, type Word } from "../routes/words";
import type { JsonSchema } from "../schema";
import { isFreeText, readBlank } from "./blanks";
import { negates, withoutClosing, withoutOpenings } from "./wording";

/** A word of a phrase, or a blank such as `{product}`. */
export type Part = string | { field: string; schema?: JsonSchema };

export type PhraseMatch = {
  name: string;
  parts: Part[];
  payload: Record<string, unknown>;
  /** How many of the phrase's words were said, and how many of those imperfectly. */
  heard: number;
  slips: number;
  /** How many blanks hold words that don't suit their field. */
  misfits: number;
};

type Fit = Omit<PhraseMatch, "name" | "parts">;

const MAX_TYPED_BLANK_WORDS = 8;
const MAX_BLANK_WORDS = 40;

function partsOf(phrase: string, { parameters }: Definition): Part[] {
  return phrase
    .split(/\{\s*([^{}\s]+)\s*\}/)
    .flatMap((piece, at): Part[] =>
      at % 2
        ? [{ field: piece, schema: parameters?.properties?.[piece] }]
        : textsOf(wordsOf(piece)),
    );
}

function isSlip(said: string, word: string): boolean {
  if (/\d/.test(said + word) || isBuiltOn(said, word)) return false;
  if (stemOf(said) === stemOf(word) || spellingLikeness(said, word) > 0.76) return true;
  return /^[a-z]+$/.test(said) && soundsTheSame(said, word);
}

/** The words as written, with the signs that belong to them: "-5", "C++", "50%". */
function blankText(text: string, words: Word[]): string {
  const [start, end] = [words[0]?.start ?? 0, words[words.length - 1]?.end ?? 0];
  const sign = /(?:^|\s)([-+#@$€£.(]+)$/.exec(text.slice(0, start))?.[1] ?? "";
  return sign + text.slice(start, end) + (/^[+#%)]+/.exec(text.slice(end))?.[0] ?? "");
}

const byMerit = (a: Fit, b: Fit) =>
  b.heard - b.slips / 2 - (a.heard - a.slips / 2) || a.misfits - b.misfits;

/** The best way to lay the whole phrase over all of the words. */
function fit(parts: Part[], words: Word[], text: string): Fit | undefined {
  const known = new Map<string, Fit | undefined>();
  const end = withoutClosing(words).length;

  function from(place: number, at: number): Fit | undefined {
    const key = `${place} ${at}`;
    if (!known.has(key)) known.set(key, waysFrom(place, at).sort(byMerit)[0]);
    return known.get(key);
  }

  function waysFrom(place: number, at: number): Fit[] {
    const part = parts[place];
    if (part === undefined)
      return at >= end ? [{ payload: {}, heard: 0, slips: 0, misfits: 0 }] : [];
    const ways: Fit[] = [];

    if (typeof part === "string") {
      const [said = "", next] = textsOf(words.slice(at, at + 2));
      const step = (partCount: number, wordCount: number, heard: number, slips = 0) => {
        const rest = from(place + partCount, at + wordCount);
        if (rest) ways.push({ ...rest, heard: rest.heard + heard, slips: rest.slips + slips });
      };
      if (said === part) step(1, 1, 1);
      else if (said && isSlip(said, part)) step(1, 1, 1, 1);
      if (next && said + next === part) step(1, 2, 1);
      if (said === `${part}${parts[place + 1]}`) step(2, 1, 2);
      // Articles come and go: "add it to the cart", "add it to cart".
      if (ARTICLES.has(part)) step(1, 0, 0);
      if (place && ARTICLES.has(said) && !ARTICLES.has(words[at - 1]?.text ?? "")) step(0, 1, 0);
      return ways;
    }

    // In "show me mugs", "me" belongs to the verb.
    if (parts[place - 1] === "show" && words[at]?.text === "me" && at + 1 < end)
      return waysFrom(place, at + 1);
    const isFree = isFreeText(part.schema);
    const isLast = place === parts.length - 1;
    const furthest = isLast ? end : Math.min(end, at + MAX_BLANK_WORDS);
    for (let to = isLast ? Math.max(end, at + 1) : at + 1; to <= furthest; to++) {
      const rest = from(place + 1, to);
      const taken = words.slice(at, to);
      if (!rest || (!place && negates(taken))) continue;
      const said = blankText(text, taken);
      const value =
        isFree || taken.length <= MAX_TYPED_BLANK_WORDS ? readBlank(said, part.schema) : undefined;
      const misfits = rest.misfits + (value === undefined ? 1 : 0);
      ways.push({ ...rest, misfits, payload: { [part.field]: value ?? said, ...rest.payload } });
    }
    return ways;
  }

  return from(0, 0);
}

/**
 * A misfit is passed on as it was said, so that the function's error names the field. That, and
 * a slip, needs enough of the phrase around it to be sure which function was meant.
 */
function isConvincing({ parts, heard, slips, misfits }: PhraseMatch): boolean {
  const blanks = parts.filter((part) => typeof part !== "string");
  const checked = blanks.filter(({ schema }) => !isFreeText(schema)).length - misfits;
  if (!heard && !checked) return false;
  if (slips > heard - slips + Math.max(0, checked)) return false;
  return !misfits || parts.some((part) => typeof part === "string" && !isFiller(part));
}

/** The function phrase that fits the whole text best. */
export function matchPhrase(text: string, functions: Definition[]): PhraseMatch | undefined {
  const readings = withoutOpenings(wordsOf(text));
  const matches = functions.flatMap((definition) =>
    (definition.phrases ?? []).flatMap((phrase) => {
      const parts = partsOf(phrase, definition);
      // The barest reading goes first, so that a leading blank does not swallow "please".
      return [...readings].reverse().flatMap((words) => {
        const found = fit(parts, words, text);
        return found ? { ...found, name: definition.name, parts } : [];
      });
    }),
  );
  return matches.filter(isConvincing).sort((a, b) => byMerit(a, b) || blanksIn(b) - blanksIn(a))[0];
}

/** Between phrases that fit alike, the one whose blanks check more wins. */
const blanksIn = ({ parts }: PhraseMatch) =>
  parts.filter((part) => typeof part !== "string" && !isFreeText(part.schema)).length;

/** Whether the text is only the start of some phrase: "ring the bell" of "ring the bell twice". */
export function beginsPhrase(text: string, functions: Definition[]): boolean {
  const readings = withoutOpenings(wordsOf(text));
  return functions.some((definition) =>
    definition.phrases?.some((phrase) => {
      const parts = partsOf(phrase, definition);
      if (typeof parts[0] !== "string") return false;
      return readings.some((words) =>
        parts.some((_, length) => {
          const found = length ? fit(parts.slice(0, length), words, text) : undefined;
          return !!found?.heard && !found.misfits && !found.slips;
        }),
      );
    }),
  );
}
