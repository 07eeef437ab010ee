import { range, spokenForm, textsOf, wordsOf } from "../../text/words";
import { answer, toFunction, UNCHECKED } from "../answers/answer";
import { withValue } from "../answers/correction";
import { partOf, readClause, saidIn, type Clause } from "../clause";
import { isCommand } from "../decide";
import { inAnyLanguage, lexiconFor } from "../lexicon";
import { MAX_CHOICES } from "../scores";
import type { Call, Context, Decision } from "../types";
import { understand } from "../understand";
import { readCorrection, type Correction } from "./correction";
import { isNumber, isSameNoun } from "./echo";

/** A card that was corrected. Its `call`, where it is known, would ask again if it were repeated. */
type Card = { question: string; call?: Call };

/** More than this, checked by nothing, is hardly a value. */
const MAX_FREE_WORDS = 3;

/** The "three" of "for three guests, not two": without the words that only say where it goes. */
function valueIn(clause: Clause, question: string, { payload }: Call): Clause | undefined {
  const { words, lexicon, core, negations } = clause;
  const known = textsOf(wordsOf(`${question} ${Object.keys(payload).map(spokenForm)}`));
  const end = range(core.from, core.to).find(
    (at) => negations.includes(at) || inAnyLanguage("afterChanges").lengthAt(words, at),
  );
  const own = range(core.from, end ?? core.to).filter((at) => {
    const isKnown = known.some((word) => isSameNoun(words[at], word));
    return isNumber(words[at]) || !(isKnown || lexicon.isFiller(words[at]));
  });
  const [first] = own;
  return first === undefined ? undefined : partOf(clause, first, Math.max(...own) + 1);
}

/** The card's call with the corrected value, once for each field that it may be meant for. */
function revisedCalls(clause: Clause, correction: Correction, card: Card, context: Context) {
  const { question, call } = card;
  // "Yes, and a mug" replaces nothing.
  const adds = clause.lexicon.connectors.lengthAt(clause.words, 0) > 0;
  const value = call && !adds && valueIn(clause, question, call);
  if (!value) return [];
  const calls = withValue(value, call, context);
  const checked = calls.filter(({ isFree }) => !isFree);
  if (checked.length) return checked;

  // Free text would take any words, such as the "tomorrow" of "Yes, but tomorrow".
  const isValue = correction.replaces || /^\p{Lu}/u.test(saidIn(value));
  if (!isValue || clause.mood === "statement" || value.words.length > MAX_FREE_WORDS) return [];
  const isShown = (old: unknown) => question.toLowerCase().includes(String(old).toLowerCase());
  return calls.filter(({ field }) => isShown(call.payload[field]));
}

const isClear = (decision: Decision) => decision.type === "act" && decision.steps.every(isCommand);

/** What to do about words that corrected a card: the request in them, and the decision on it. */
export function revise(text: string, card: Card, given: Context) {
  // They are about the card, and not about what was done before it.
  const context = { ...given, last: undefined };
  const correction = readCorrection(text, card.question) ?? { request: text, replaces: false };
  const { request } = correction;
  // "Make it dark" is a request as it stands.
  const whole = understand(text, context);
  if (isClear(whole) && whole.clause.words.length > wordsOf(request).length)
    return { request: text, first: whole };

  const language = lexiconFor(textsOf(wordsOf(text)), context.language).code;
  const own = understand(request, { ...context, language });
  const clause = readClause(request, language);
  const calls = revisedCalls(clause, correction, card, context);
  const isFree = calls.some((each) => each.isFree);
  const isOwn =
    isClear(own) && (isFree || clause.mood === "command" || own.candidates[0]?.source === "phrase");
  if (!calls.length || isOwn || (isFree && clause.mood === "command"))
    return { request, first: own };

  const candidates = calls.map(({ call }) => ({
    ...answer(clause, toFunction(call), UNCHECKED),
    strays: [],
  }));
  const choices = candidates.slice(0, MAX_CHOICES).map(({ choice }) => choice);
  const first: Decision =
    candidates.length > 1
      ? { type: "offer", choices, clause, candidates }
      : { type: "act", steps: candidates, clause, candidates };
  return { request, first };
}
