import { lastParamOf } from "../../routes/paths";
import { partOf, type Clause } from "../clause";
import { readParam } from "../pages/value";
import { isFreeText, readBlank } from "../phrases/blanks";
import { DOUBTFUL } from "../scores";
import type { Call, Candidate, Context } from "../types";
import { answer, toFunction, toPage, UNCHECKED } from "./answer";

/** "no, I meant three" puts a new value into the last request. No function runs again unasked. */
export function corrected(clause: Clause, context: Context): Candidate[] {
  const { last, routes } = context;
  const part = partOf(clause, clause.core.from, clause.core.to);
  if (!last) return [];

  if (last.type === "navigate") {
    const route = routes.find(({ path }) => path === last.target);
    const param = lastParamOf(last.target);
    const found = route && last.params?.[param] && readParam(part, route, param, true);
    if (!found) return [];
    return [
      answer(clause, toPage(route, { ...last.params, [param]: found.value }, context), UNCHECKED),
    ];
  }
  return withValue(part, last, context)
    .filter(({ isFree }) => !isFree)
    .map(({ call }) => answer(clause, toFunction(call), DOUBTFUL));
}

/** The call with these words as a new value, once for each field that they suit. */
export function withValue(part: Clause, { name, payload }: Call, { functions }: Context) {
  const fields = functions.find((each) => each.name === name)?.parameters?.properties ?? {};
  return Object.entries(fields).flatMap(([field, schema]) => {
    const blank = readBlank(part, schema);
    if (!blank) return [];
    const call = { name, payload: { ...payload, [field]: blank.value } };
    return { call, field, isFree: isFreeText(schema) };
  });
}
