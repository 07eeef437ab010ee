import { lastParamOf } from "../../routes/paths";
import { partOf, type Clause } from "../clause";
import { readValue } from "../pages/value";
import { isFreeText, readBlank } from "../phrases/blanks";
import { DOUBTFUL } from "../scores";
import type { Candidate, Context } from "../types";
import { answer, toFunction, toPage, UNCHECKED } from "./answer";

/** "no, I meant three" puts a new value into the last request. No function runs again unasked. */
export function corrected(clause: Clause, context: Context): Candidate[] {
  const { last, functions, routes } = context;
  const part = partOf(clause, clause.core.from, clause.core.to);
  if (!last) return [];

  if (last.type === "navigate") {
    const route = routes.find(({ path }) => path === last.target);
    const param = lastParamOf(last.target);
    const found = route && last.params?.[param] && readValue(part, route, param, true);
    if (!found) return [];
    return [
      answer(clause, toPage(route, { ...last.params, [param]: found.value }, context), UNCHECKED),
    ];
  }
  const fields = functions.find(({ name }) => name === last.name)?.parameters?.properties ?? {};
  return Object.entries(fields).flatMap(([field, schema]) => {
    const blank = !isFreeText(schema) && readBlank(part, schema);
    if (!blank) return [];
    const call = { name: last.name, payload: { ...last.payload, [field]: blank.value } };
    return answer(clause, toFunction(call), DOUBTFUL);
  });
}
