import { paramsOf } from "../../routes/paths";
import { range } from "../../text/words";
import { partOf, saidIn, type Clause } from "../clause";
import { findOption } from "../names/options";
import { readNumber, readOrdinal } from "../numbers";
import { rankNamed } from "../pages/rank";
import { acceptedValue, fillPath } from "../pages/readings";
import { readValue } from "../pages/value";
import { readValues } from "../pages/values";
import { blankText, isFreeText, readBlank, withoutPointers } from "../phrases/blanks";
import { DOUBTFUL } from "../scores";
import type { Action, Candidate, Choice, Context, Needs, Source } from "../types";
import { readVerdict } from "../verdict";
import { functionChoice } from "./phrases";

/** What was asked for beats a page of the same name. Any other command beats unchecked words. */
const SCORES = { asked: 1.05, unchecked: 0.752 };
/** More than this, said aloud and checked by nothing, is talk and not a value. */
const MAX_SPOKEN_VALUE_WORDS = 3;

export const actionOf = ({ call, path }: Choice): Action =>
  call ? { type: "function", ...call } : { type: "navigate", target: path };

const answer = (
  clause: Clause,
  choice: Choice,
  score: number,
  more?: Partial<Candidate>,
): Candidate => ({
  source: "question",
  action: actionOf(choice),
  choice,
  score,
  explains: range(0, clause.words.length).filter((at) => !clause.negations.includes(at)),
  reason: "answers the open question",
  ...more,
});

/** The place, from 1, that "the second one", "number two" or "the last" points to among `count`. */
export function placeIn(clause: Clause, count: number): number | undefined {
  const { words, content, lexicon } = clause;
  const said = content.map((at) => words[at] ?? "").filter((word) => !lexicon.pointers.has(word));
  // "one" is a number alone, but a pronoun in "the second one".
  const [word = "", ...more] = said;
  if (more.length > 1 || (more[0] && readNumber(more[0], { lexicon }) !== "1")) return undefined;
  if (lexicon.last.has(word)) return count;
  const number = more.length ? undefined : readNumber(word, { lexicon });
  return readOrdinal(word, lexicon) ?? (Number(number) || undefined);
}

function chosen(clause: Clause, choices: Choice[], { spoken }: Context): Candidate[] {
  const { words, lexicon, core } = clause;
  const verdict = readVerdict(saidIn(clause, { from: 0, to: words.length }));
  const pointsAtIt =
    words.length - core.from > 1 &&
    lexicon.pointers.lengthAt(words, core.from) >= core.to - core.from;
  if (verdict === "yes" || verdict === "casual" || pointsAtIt) {
    const inPassing = spoken && verdict === "casual";
    const isClear = ({ call, isGuess }: Choice) =>
      choices.length === 1 && !(inPassing && (call || isGuess));
    return choices.map((choice) =>
      answer(clause, choice, isClear(choice) ? SCORES.asked : DOUBTFUL),
    );
  }

  const endsInOne =
    core.to - core.from > 1 && readNumber(words[core.to - 1] ?? "", { lexicon }) === "1";
  const names = choices.map(({ name }) => name);
  const named =
    findOption(clause, names) ??
    (endsInOne ? findOption(partOf(clause, 0, core.to - 1), names) : undefined);
  const byName =
    named && named.leftover <= (endsInOne ? 1 : 0)
      ? choices[names.indexOf(named.option)]
      : undefined;
  const byPlace = choices[(placeIn(clause, choices.length) ?? 0) - 1];
  const isExact = named?.option === saidIn(clause);
  const choice = isExact ? byName : (byPlace ?? byName);
  // A part of a choice's name yields to a page that has it as its whole name.
  return choice ? [answer(clause, choice, isExact || byPlace ? SCORES.asked : 0.94)] : [];
}

function pageValue(clause: Clause, part: Clause, needs: Needs, context: Context) {
  const route = context.routes.find(({ path }) => path === needs.path);
  if (!route || !paramsOf(route.path).includes(needs.param)) return undefined;
  // The visitor may repeat the name: "order 42".
  const name = rankNamed(clause, [route]).pages[0]?.match;
  const repeated = name?.by === "exact" ? readValues(clause, route, name)[needs.param] : undefined;
  const found = repeated ?? readValue(part, route, needs.param);
  if (!found) return undefined;

  const params = { ...needs.params, [needs.param]: found.value };
  const isAccepted = !!acceptedValue(found.value, route.params?.[needs.param]);
  const isWhole = part.content.every((at) => found.used.some((word) => word === part.tokens[at]));
  const action: Action = { type: "navigate", target: route.path, params };
  const plan = fillPath(route, params, context);
  const choice = { name: route.name, path: plan.ok ? plan.path : route.path };
  return { action, choice, isChecked: !found.free && isAccepted && (!!repeated || isWhole) };
}

function fieldValue(
  part: Clause,
  { call, param }: Required<Pick<Needs, "call" | "param">>,
  context: Context,
) {
  const definition = context.functions.find(({ name }) => name === call.name);
  const schema = definition?.parameters?.properties?.[param];
  const blank = readBlank(part, schema);
  const isSuited = blank && !blank.unsure;
  const filled = {
    ...call,
    payload: { ...call.payload, ...(isSuited && { [param]: blank.value }) },
  };
  const lacks = isSuited ? undefined : { field: param, said: blankText(part) };
  const action: Action = { type: "function", ...filled, lacks };
  return { action, choice: functionChoice(filled), isChecked: !!isSuited && !isFreeText(schema) };
}

function supplied(clause: Clause, needs: Needs, context: Context): Candidate[] {
  const { core, words, lexicon } = clause;
  // "yes" and "no" are courtesies before a request, but values when they stand alone.
  const bare =
    core.from < core.to
      ? partOf(
          clause,
          core.from,
          lexicon.numbers.homophones.has(words[core.to] ?? "") ? core.to + 1 : core.to,
        )
      : clause;
  const part = withoutPointers(bare);
  const { call, param } = needs;
  const found = call
    ? fieldValue(part, { call, param }, context)
    : pageValue(clause, part, needs, context);
  if (!found) return [];
  const { action, choice, isChecked } = found;
  if (isChecked)
    return [answer(clause, choice, SCORES.asked, { action, explains: range(0, words.length) })];

  const isTalk = context.spoken && part.words.length > MAX_SPOKEN_VALUE_WORDS;
  if (isTalk || clause.mood === "command" || readVerdict(clause.text)) return [];
  return [answer(clause, choice, SCORES.unchecked, { action, takesAnyWords: true })];
}

/** "no, I meant three" puts a new value into the last function, which is not run again unasked. */
function corrected(clause: Clause, { last, functions, routes }: Context): Candidate[] {
  const part = partOf(clause, clause.core.from, clause.core.to);
  if (last?.type === "navigate") {
    const route = routes.find(({ path }) => path === last.target);
    const param = route && paramsOf(route.path).pop();
    const found = param && last.params?.[param] && readValue(part, route, param, true);
    if (!found) return [];
    const action = { ...last, params: { ...last.params, [param]: found.value } };
    const plan = fillPath(route, action.params);
    const choice = { name: route.name, path: plan.ok ? plan.path : route.path };
    return [
      answer(clause, choice, SCORES.unchecked, { action, reason: "corrects the last value" }),
    ];
  }
  const fields = functions.find(({ name }) => name === last?.name)?.parameters?.properties ?? {};
  return Object.entries(fields).flatMap(([field, schema]) => {
    const blank = last && !isFreeText(schema) && readBlank(part, schema);
    if (!blank) return [];
    const call = { name: last.name, payload: { ...last.payload, [field]: blank.value } };
    const name = `${functionChoice(call).name}: ${Object.values(call.payload).join(", ")}`;
    return answer(clause, functionChoice(call, name), DOUBTFUL, {
      reason: "corrects the last value",
    });
  });
}

/** Answers to what the assistant last asked, and corrections to what it last did. */
export const question: Source = (clause, context) => {
  const { choices = [], needs } = context;
  if (needs) return supplied(clause, needs, context);
  if (choices.length) return chosen(clause, choices, context);
  return clause.corrects ? corrected(clause, context) : [];
};
