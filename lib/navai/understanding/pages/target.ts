import { addressOf, hasValue, type Params } from "../../routes/fill";
import type { OpenPage } from "../../routes/open-page";
import { lastParamOf, paramsOf } from "../../routes/paths";
import type { NavaiRoute } from "../../routes/types";
import type { Clause } from "../clause";
import { catalogOf } from "../names/catalog";
import type { NamedPage } from "./rank";
import { readValues, type Values } from "./values";

/** A route, its parameters, and those of them that were read from the request. */
export type Target = { route: NavaiRoute; params: Params; values: Values };

/** The routes with a parameter that a list page leads to, as /orders does to /orders/[id]. */
export const itemPagesOf = (list: NavaiRoute, routes: readonly NavaiRoute[]) =>
  (catalogOf(routes).byList.get(list.path) ?? []).flatMap((position) => routes[position] ?? []);

/** The page that a name leads to, which its values decide: "orders 42" means one of the orders. */
export function targetOf(
  named: NamedPage,
  others: NamedPage[],
  clause: Clause,
  page: OpenPage,
  given: Params = {},
): Target {
  const { match } = named;
  const filled = Object.entries(given).filter(([param]) => hasValue(given, param));
  function read(route: NavaiRoute, strict: boolean): Target {
    const takesValues = match && paramsOf(route.path).length > 0;
    const values = takesValues ? readValues(clause, route, match, strict) : {};
    const said = Object.entries(values).map(([param, { value }]) => [param, value]);
    return {
      route,
      values,
      params: { ...named.params, ...Object.fromEntries([...said, ...filled]) },
    };
  }
  const hasOwnValue = ({ route, params }: Target) => hasValue(params, lastParamOf(route.path));
  const needsNoValue = (route: NavaiRoute) => addressOf(route, {}, page).ok;
  const namesakes = others
    .filter((other) => other !== named && match && other.match?.term.gist === match.term.gist)
    .map(({ route }) => route);

  const target = read(named.route, false);
  if (hasOwnValue(target) && !needsNoValue(named.route)) return target;
  const mayHoldValue = match?.leftover || filled.length;
  const items = mayHoldValue ? [...namesakes, ...itemPagesOf(named.route, page.routes)] : [];
  const item = items.map((route) => read(route, true)).find(hasOwnValue);
  if (item || needsNoValue(named.route)) return item ?? target;

  // A list page and its item page may share a name. With no value, the list is meant.
  const list = others.find(
    (other) => match && other.match?.term.key === match.term.key && needsNoValue(other.route),
  );
  return list ? read(list.route, false) : target;
}
