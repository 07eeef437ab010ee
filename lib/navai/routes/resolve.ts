import { catalogOf } from "./catalog";
import { fillPath, hasValue, type Params } from "./params";
import { paramsOf } from "./paths";
import { rank, type Candidate, type Ranking } from "./rank";
import type { NavaiRoute, NavigationPlan } from "./types";
import { readValues } from "./values";

const MAX_SUGGESTIONS = 3;

export const suggestionsFrom = ({ candidates }: Ranking) =>
  candidates.slice(0, MAX_SUGGESTIONS).map(({ route: { name, path } }) => ({ name, path }));

/** The routes with a parameter that a list page leads to, as /orders does to /orders/[id]. */
function itemPagesOf(list: Candidate, { candidates }: Ranking, routes: readonly NavaiRoute[]) {
  const namesakes = candidates
    .filter(({ match }) => match?.term.takesParams && match.term.gist === list.match?.term.gist)
    .map(({ route }) => route);
  const children = catalogOf(routes)
    .patterns.flatMap((position) => routes[position] ?? [])
    .filter(({ path }) => path.replace(/\/[[:][^/]+$/, "") === list.route.path);
  return [...namesakes, ...children];
}

/** `planNavigation`, for a caller that has already ranked the target. */
export function planFrom(
  ranking: Ranking,
  target: string,
  routes: readonly NavaiRoute[],
  params: Params = {},
): NavigationPlan {
  const [best] = ranking.candidates;
  if (!best || !ranking.sure) return { ok: false, suggestions: suggestionsFrom(ranking) };

  const { route, match } = best;
  const given = Object.fromEntries(Object.entries(params).filter(([key]) => hasValue(params, key)));
  const valuesFor = (page: NavaiRoute, strict: boolean) => ({
    ...best.params,
    ...(match && readValues(target, page, match, strict)),
    ...given,
  });
  const hasAny = (page: NavaiRoute, values: Params) =>
    paramsOf(page.path).some((param) => hasValue(values, param));

  if (paramsOf(route.path).length) {
    const values = valuesFor(route, false);
    // A list page and its item page may share a name. With no value, the list is meant.
    const list = ranking.candidates.find(
      (other) => other.match?.term.key === match?.term.key && !paramsOf(other.route.path).length,
    );
    return list && !hasAny(route, values)
      ? { ok: true, path: list.route.path }
      : fillPath(route, values);
  }

  // "orders 42" names the list but means one of its items.
  if (match?.leftover || Object.keys(given).length) {
    for (const page of itemPagesOf(best, ranking, routes)) {
      const values = valuesFor(page, true);
      if (hasAny(page, values)) return fillPath(page, values);
    }
  }
  return { ok: true, path: route.path };
}

/** Where a request leads. Unless that is certain, the plan says what to ask instead. */
export function planNavigation(
  target: string,
  routes: readonly NavaiRoute[],
  params?: Params,
): NavigationPlan {
  return planFrom(rank(target, routes), target, routes, params ?? {});
}

/** The path that the input asks for, or `null` when no page, or more than one, fits. */
export function resolveNavaiRoute(
  input: string,
  routes: readonly NavaiRoute[] = [],
): string | null {
  const plan = planNavigation(input, routes);
  return plan.ok ? plan.path : null;
}
