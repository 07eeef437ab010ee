import type { NavaiBackendFunctionDefinition as Definition } from "../../functions/types";
import { range, spokenForm } from "../../text/words";
import type { Clause } from "../clause";
import { valueMayGoOn } from "../names/options";
import { isFreeText, optionsIn } from "../phrases/blanks";
import { fit, meritOf, type Fit } from "../phrases/fit";
import { isBlank, parsePhrase, phrasesOf, wordPhrase, type Phrase } from "../phrases/parse";
import { ACT, DOUBTFUL } from "../scores";
import type { Call, Candidate, Choice, Context, Source } from "../types";

/** The phrase "help" falls just short of a page named "help", and "show help" just beats it. */
const SCORES = { checked: 0.97, freeText: 0.9, bareFreeText: 0.8, lacking: 0.79 };
const MERIT_WEIGHT = 0.02;
const SLIP_COST = 0.09;

export const functionChoice = (call: Call, name = spokenForm(call.name)): Choice => ({
  name,
  path: `#${encodeURIComponent(JSON.stringify([call.name, call.payload]))}`,
  call,
});

const ownWordsOf = ({ parts }: Phrase, { lexicon }: Clause) =>
  parts.filter((part) => typeof part === "string" && !lexicon.isFiller(part)).length;

/** A slip or a lacking value needs enough of the phrase around it to be sure what was meant. */
function isConvincing(found: Fit, phrase: Phrase, clause: Clause, { spoken }: Context): boolean {
  const { heard, slips, checked, lacking } = found;
  if (!heard && !checked) return false;
  if (slips > heard - slips + checked) return false;
  if (!lacking.length) return true;
  // Said aloud, "add some salt" has too little of "add {product}" to be meant for us.
  return (
    lacking.length === 1 &&
    ownWordsOf(phrase, clause) > 0 &&
    heard - slips + checked >= (spoken ? 2 : 1)
  );
}

function toCandidate(
  found: Fit,
  phrase: Phrase,
  { name }: Definition,
  clause: Clause,
  { spoken }: Context,
): Candidate {
  const { slips, unsure, lacking } = found;
  const payload = { ...phrase.fixed, ...found.payload };
  const takesAnyWords = phrase.parts.some((part) => isBlank(part) && isFreeText(part.schema));
  const freeText = ownWordsOf(phrase, clause) ? SCORES.freeText : SCORES.bareFreeText;
  const base = lacking.length ? SCORES.lacking : takesAnyWords ? freeText : SCORES.checked;
  const merit = MERIT_WEIGHT * meritOf(found);
  const score = Math.max(ACT, base - SLIP_COST * slips) + merit;
  const [lacks] = lacking;
  // Typed, "dark mode?" asks about it. A recogniser adds question marks as it pleases.
  const isQuery =
    !spoken &&
    clause.mood === "plain" &&
    !clause.core.from &&
    clause.text.trimEnd().endsWith("?") &&
    !takesAnyWords;
  const last = phrase.parts[phrase.parts.length - 1];

  return {
    source: "phrase",
    action: {
      type: "function",
      name,
      payload,
      ...(lacks && { lacks: { field: lacks.field, said: lacks.said } }),
    },
    choice: functionChoice(
      { name, payload },
      wordPhrase(phrase.text, (field) => payload[field]),
    ),
    score: unsure || isQuery ? Math.min(score, DOUBTFUL) : score,
    explains: range(0, clause.words.length),
    reason: `fits the phrase "${phrase.text}"`,
    takesAnyWords: takesAnyWords || !!lacks?.said,
    isPartial: !!lacks,
    mayGoOn() {
      // "go back" may yet become "go back to settings".
      if (slips || lacks || (clause.mood === "command" && !clause.content.length)) return true;
      if (!isBlank(last) || typeof payload[last.field] === "boolean") return false;
      return valueMayGoOn(clause, payload[last.field], optionsIn(last.schema));
    },
  };
}

const parsedPhrases = (definition: Definition, { lexicon }: Clause) =>
  phrasesOf(definition, lexicon).map((text) => parsePhrase(text, definition));

/** Functions with a phrase that fits the whole clause. */
export const phrases: Source = (clause, context) =>
  context.functions.flatMap((definition) => {
    // A form's fields are among the page's controls, where those are read.
    if (
      context.controls &&
      /^(fill|clear)_field$/.test(definition.builtInPhrases ?? "") &&
      definition.source === "page" &&
      !definition.phrases
    )
      return [];
    const fits = parsedPhrases(definition, clause).flatMap((phrase) =>
      // The barest reading goes first, so that a leading blank does not swallow "please".
      [...clause.starts].reverse().flatMap((start) => {
        const found = fit(phrase.parts, clause, start);
        const isGood = found && isConvincing(found, phrase, clause, context);
        return isGood ? { found, phrase } : [];
      }),
    );
    const [best] = fits.sort((a, b) => meritOf(b.found) - meritOf(a.found));
    return best ? toCandidate(best.found, best.phrase, definition, clause, context) : [];
  });

/** Whether the clause is only the start of some phrase: "ring the bell" of "ring the bell twice". */
export const beginsPhrase = (clause: Clause, functions: Definition[]) =>
  functions
    .flatMap((definition) => parsedPhrases(definition, clause))
    .filter(({ parts }) => !isBlank(parts[0]))
    .flatMap(({ parts }) => range(1, parts.length).map((length) => parts.slice(0, length)))
    .some((parts) =>
      clause.starts.some((start) => {
        const found = fit(parts, clause, start);
        return !!found?.heard && !found.lacking.length && !found.slips;
      }),
    );
