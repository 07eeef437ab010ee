import { hasValue, type Params } from "../../routes/fill";
import type { OpenPage } from "../../routes/open-page";
import { optionsOf } from "../../routes/param-schema";
import { paramsOf } from "../../routes/paths";
import type { NavaiRoute } from "../../routes/types";
import { range } from "../../text/words";
import { saidIn, type Clause } from "../clause";
import { rankNamed } from "../pages/rank";
import { fillPath } from "../pages/readings";
import { targetOf } from "../pages/target";
import type { FoundRecord, ListedLookup } from "./types";

/** What to ask the server for. */
export type RecordQuery = {
  text: string;
  /** The routes whose lookups to ask. */
  lookups: string[];
  /** The page that was named, which is a record's own or lies below it, and its other values. */
  page?: NavaiRoute;
  params: Params;
  /** The request was an address, and so holds a value where others hold a name. */
  isLiteral?: boolean;
};

/** A longer stretch is a sentence, and no record's name. */
const MAX_NAME_WORDS = 8;

const ownParamOf = (path: string) => paramsOf(path).pop() ?? "";

/** The lookups that fill a parameter of this route, the innermost first. */
const lookupsFor = ({ path }: NavaiRoute, lookups: readonly ListedLookup[]) =>
  lookups
    .map(({ route }) => route)
    .filter(
      (route) =>
        path === route || /^[/?#]/.test(path.startsWith(route) ? path.slice(route.length) : ""),
    )
    .sort((a, b) => b.length - a.length);

function textAt(clause: Clause, places: number[]): string | undefined {
  const span = { from: places[0] ?? 0, to: (places[places.length - 1] ?? -1) + 1 };
  return places.length && span.to - span.from <= MAX_NAME_WORDS ? saidIn(clause, span) : undefined;
}

/** The words of a request that may be a record's name: "Apollo" in "open the Apollo project". */
export function recordQueryIn(
  clause: Clause,
  open: OpenPage,
  all: readonly ListedLookup[],
  given: Params = {},
): RecordQuery | undefined {
  const lookups = all.filter(({ route }) => open.routes.some(({ path }) => path === route));
  if (!lookups.length) return undefined;
  const { pages, sure, isLiteral } = rankNamed(clause, open.routes);
  const [named] = pages;

  if (named && sure) {
    const { route: page, params, values } = targetOf(named, pages, clause, open, given);
    const { from = 0, to = clause.words.length } = named.match ?? {};
    const used = Object.values(values).flatMap((value) => value.used);
    const isUsed = (at: number) =>
      range(from, to).includes(at) || used.some((word) => word === clause.tokens[at]);
    const left = clause.content.filter(
      (at) => !isUsed(at) && !clause.lexicon.particles.has(clause.words[at]),
    );
    const own = lookupsFor(page, lookups);
    const said = own.find((route) => hasValue(params, ownParamOf(route)));
    const unsaid = own.find((route) => !hasValue(params, ownParamOf(route)));

    if (said && !left.length) {
      const { [ownParamOf(said)]: text = "", ...others } = params;
      // A value that the route itself lists needs no search.
      if (optionsOf(page.params?.[ownParamOf(said)])?.includes(text)) return undefined;
      return {
        text,
        lookups: [said],
        page,
        params: others,
        isLiteral: isLiteral && !Object.keys(given).length,
      };
    }
    if (!left.length) return undefined;
    const isOneStretch = range(left[0] ?? 0, left[left.length - 1] ?? 0).every((at) => !isUsed(at));
    const text = isOneStretch ? textAt(clause, left) : undefined;
    if (unsaid && text) return { text, lookups: [unsaid], page, params };
  }
  const text = isLiteral ? undefined : textAt(clause, clause.content);
  return text ? { text, lookups: lookups.map(({ route }) => route), params: {} } : undefined;
}

/** Each record with its address. Records that share a name are told apart by their values. */
export function choicesOf(records: FoundRecord[], query: RecordQuery, open: OpenPage) {
  return records.flatMap((record) => {
    const page = query.page ?? open.routes.find(({ path }) => path === record.route);
    const plan = page && fillPath(page, { ...query.params, ...record.params }, open);
    const hasTwin = records.some((other) => other !== record && other.name === record.name);
    const name = hasTwin
      ? `${record.name} (${Object.values(record.params).join(", ")})`
      : record.name;
    if (!page || !plan?.ok) return [];
    return { name: page.path === record.route ? name : `${name} ${page.name}`, path: plan.path };
  });
}
