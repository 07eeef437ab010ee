import { lastParamOf, paramIn, paramsOf, segmentsOf } from "../../routes/paths";
import type { NavaiRoute } from "../../routes/types";
import { stemOf } from "../../text/words";
import { clauseOf, partOf, type Clause, type Span } from "../clause";
import { acceptedValue } from "./readings";
import { codesIn, optionIn, readParam, type Value } from "./value";

export type Values = Record<string, Value>;

/** In "user 7 post 12", each value follows its parameter's name or the segment before it. */
function labelsIn({ words }: Clause, route: NavaiRoute, name: Span) {
  const segments = segmentsOf(route.path);
  const labels = segments.flatMap((segment, place) => {
    const param = paramIn(segment);
    if (!param) return [];
    const from = [param.replace(/_?id$/i, ""), segments[place - 1] ?? ""]
      .map((label) => stemOf(label.toLowerCase()))
      .map((label) => words.findIndex((word, at) => isOutside(at, name) && stemOf(word) === label))
      .find((at) => at >= 0);
    return from === undefined ? [] : { param, from, to: from + 1 };
  });
  // The page's name stands before its last value: "issue 12".
  const last = lastParamOf(route.path);
  return [...labels, { ...name, param: last }].sort((a, b) => a.from - b.from);
}

const isOutside = (at: number, { from, to }: Span) => at < from || at >= to;

function readLabelled(clause: Clause, route: NavaiRoute, name: Span, strict: boolean): Values {
  const labels = labelsIn(clause, route, name);
  const values: Values = {};
  labels.forEach(({ param, from, to }, place) => {
    const next = labels[place + 1]?.from;
    let end = next ?? clause.words.length;
    while (next && end > to && clause.lexicon.isFiller(clause.words[end - 1])) end--;
    const found = readParam(partOf(clause, to, end), route, param, strict);
    if (found)
      values[param] ??= { ...found, used: [...clause.tokens.slice(from, to), ...found.used] };
  });
  return values;
}

/** In "the May 2024 statement", an option finds its own parameter, and codes fill the last others. */
function readUnlabelled(clause: Clause, route: NavaiRoute, name: Span): Values {
  const { text, tokens, lexicon } = clause;
  const sides = [tokens.slice(0, name.from), tokens.slice(name.to)];
  const codes = sides.flatMap((side) => codesIn({ text, tokens: side }));
  const rest = clauseOf(text, sides.flat(), lexicon);
  const values: Values = {};
  for (const param of paramsOf(route.path).reverse()) {
    const option = optionIn(rest, route, param);
    const found = option && !/\d/.test(option.value) ? option : codes.pop();
    if (found && acceptedValue(found.value, route.params?.[param])) values[param] = found;
  }
  return codes.length ? {} : values;
}

/** The values in a request that names the route at `name`. */
export function readValues(clause: Clause, route: NavaiRoute, name: Span, strict = false): Values {
  const labelled = readLabelled(clause, route, name, strict);
  const count = (values: Values) => Object.keys(values).length;
  const params = paramsOf(route.path).length;
  if (strict || count(labelled) === params) return labelled;
  // What follows the name of a page with one parameter was read above, and refused for a reason.
  const around = params === 1 ? partOf(clause, 0, name.to) : clause;
  const unlabelled = readUnlabelled(around, route, name);
  return count(unlabelled) > count(labelled) ? unlabelled : labelled;
}
