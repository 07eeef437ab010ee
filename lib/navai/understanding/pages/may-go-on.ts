import { optionsOf } from "../../routes/param-schema";
import { paramsOf } from "../../routes/paths";
import { routeAt } from "../../routes/route-index";
import type { NavaiRoute } from "../../routes/types";
import type { Clause } from "../clause";
import { catalogOf, openingOf } from "../names/catalog";
import { valueMayGoOn } from "../names/options";
import { isStartOf, nameStemOf } from "../names/stems";
import { isWordForWord, type Match, type Term } from "../names/types";

/** An item of a list, as /orders/[id] is of /orders, does not count. */
const hasPagesBelow = (above: string, routes: readonly NavaiRoute[]) =>
  routes.some(
    ({ path }) => path.startsWith(`${above}/`) && !paramsOf(path.slice(above.length)).length,
  );

/** Several values may come in any order. */
function addressMayGoOn(clause: Clause, path: string, routes: readonly NavaiRoute[]): boolean {
  const page = routeAt(path, routes);
  const [[param = "", value] = [], another] = Object.entries(page?.params ?? {});
  if (!page || another || hasPagesBelow(page.route.path, routes)) return true;
  return valueMayGoOn(clause, value, optionsOf(page.route.params?.[param]) ?? []);
}

/** "settings" may go on when a page is named "settings privacy", or lies at /settings/privacy. */
export function nameMayGoOn(
  clause: Clause,
  match: Match,
  path: string,
  hasValue: boolean,
  routes: readonly NavaiRoute[],
): boolean {
  const { byOpening, byKey } = catalogOf(routes);
  if (!isWordForWord(match) || hasPagesBelow(path, routes)) return true;
  const awaitsValue =
    match.term.takesParams || byKey.get(match.term.key)?.some((term) => term.takesParams);
  if (hasValue ? addressMayGoOn(clause, path, routes) : awaitsValue) return true;

  const stems = clause.words.slice(0, clause.core.to).map(nameStemOf);
  const end = hasValue ? stems.length : match.to;
  const isOther = ({ position }: Term) => position !== match.term.position;
  // The page's own longer name counts if its end alone would open another, as "account settings".
  const matters = (term: Term) =>
    isOther(term) || byKey.get(term.words[term.words.length - 1] ?? "")?.some(isOther);
  const terms = new Set(stems.flatMap((stem) => byOpening.get(openingOf(stem)) ?? []));
  return [...terms].some(
    (term) =>
      matters(term) &&
      stems.some((_, from) => from < end && isStartOf(stems.slice(from), term.words)),
  );
}
