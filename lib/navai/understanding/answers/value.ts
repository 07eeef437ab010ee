import { range } from "../../text/words";
import { partOf, type Clause } from "../clause";
import { rankNamed } from "../pages/rank";
import { acceptedValue } from "../pages/readings";
import { readParam } from "../pages/value";
import { readValues } from "../pages/values";
import { blankText, isFreeText, readBlank, withoutPointers } from "../phrases/blanks";
import { DOUBTFUL } from "../scores";
import type { Call, Candidate, Context, Needs } from "../types";
import { readVerdict } from "../verdict";
import { answer, ASKED, toFunction, toPage, UNCHECKED } from "./answer";

/** More than this, said aloud and checked by nothing, may be talk and not a value. */
const MAX_SPOKEN_VALUE_WORDS = 3;

/** Without its courtesies, unless they are all there is, or one is the "too" of "forty too". */
function bareValueIn(clause: Clause): Clause {
  const { core, words, lexicon } = clause;
  const to = lexicon.numbers.homophones.has(words[core.to] ?? "") ? core.to + 1 : core.to;
  return withoutPointers(core.from < core.to ? partOf(clause, core.from, to) : clause);
}

function pageValue(clause: Clause, part: Clause, needs: Needs, context: Context) {
  const route = context.routes.find(({ path }) => path === needs.path);
  if (!route) return undefined;
  // The visitor may repeat the name: "order 42".
  const name = rankNamed(clause, [route]).pages[0]?.match;
  const repeated = name?.by === "exact" ? readValues(clause, route, name)[needs.param] : undefined;
  const found = repeated ?? readParam(part, route, needs.param);
  if (!found) return undefined;

  const isAccepted = !!acceptedValue(found.value, route.params?.[needs.param]);
  const isWhole = part.content.every((at) => found.used.some((word) => word === part.tokens[at]));
  const reading = toPage(route, { ...needs.params, [needs.param]: found.value }, context);
  return {
    reading,
    isChecked: !found.free && isAccepted && (!!repeated || isWhole),
    isMessage: false,
  };
}

function fieldValue(part: Clause, call: Call, field: string, { functions }: Context) {
  const schema = functions.find(({ name }) => name === call.name)?.parameters?.properties?.[field];
  const blank = readBlank(part, schema, false);
  if (blank && !blank.unsure) {
    const reading = toFunction({ ...call, payload: { ...call.payload, [field]: blank.value } });
    return { reading, isChecked: !isFreeText(schema), isMessage: isFreeText(schema) };
  }
  const { choice, action } = toFunction(call);
  const reading = { choice, action: { ...action, lacks: { field, said: blankText(part) } } };
  return { reading, isChecked: false, isMessage: false };
}

/** The answer to "Which order?", or to a function's question for one of its fields. */
export function supplied(clause: Clause, needs: Needs, context: Context): Candidate[] {
  const part = bareValueIn(clause);
  const found = needs.call
    ? fieldValue(part, needs.call, needs.param, context)
    : pageValue(clause, part, needs, context);
  if (!found) return [];
  const { reading, isChecked, isMessage } = found;
  const explains = range(0, clause.words.length);
  if (isChecked) return [answer(clause, { ...reading, explains }, ASKED)];
  if (clause.mood === "command" || readVerdict(clause.text)) return [];

  const mayBeTalk =
    context.spoken && (part.words.length > MAX_SPOKEN_VALUE_WORDS || part.mood === "statement");
  // A message may be any sentence at all, so one that could be talk is read back.
  if (isMessage)
    return [
      answer(
        clause,
        { ...reading, explains, takesAnyWords: true },
        mayBeTalk ? DOUBTFUL : UNCHECKED,
      ),
    ];
  return mayBeTalk ? [] : [answer(clause, { ...reading, takesAnyWords: true }, UNCHECKED)];
}
