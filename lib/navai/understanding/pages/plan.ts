import type { Params } from "../../routes/fill";
import type { OpenPage } from "../../routes/open-page";
import type { NavaiRoute, NavigationPlan } from "../../routes/types";
import { readClause, type Clause } from "../clause";
import { MAX_INPUT_LENGTH } from "../request";
import { routeTopics } from "../topics/catalog";
import { rankTopics } from "../topics/rank";
import { rankNamed, type RankedRoute, type Ranking } from "./rank";
import { fillPath } from "./readings";
import { targetOf } from "./target";

// A model, or a program, names the page that it wants. Descriptions only ever give it choices.

const MAX_SUGGESTIONS = 3;
/** Under the score of any name. */
const DESCRIBED_CEILING = 0.6;

export const clauseIn = (input: unknown) =>
  readClause(typeof input === "string" && input.length <= MAX_INPUT_LENGTH ? input : "");

function withDescribed(
  { pages, isLiteral }: Ranking,
  clause: Clause,
  routes: readonly NavaiRoute[],
) {
  if (isLiteral) return pages;
  const described = rankTopics(clause, routeTopics(routes, clause.lexicon))
    .filter(({ explains }) => explains.some((at) => clause.content.includes(at)))
    .flatMap(({ position, evidence, reason }): RankedRoute[] => {
      const route = routes[position];
      const score = 0.3 + (DESCRIBED_CEILING - 0.3) * (1 - 1 / Math.max(1, evidence));
      return route && !pages.some((page) => page.route === route) ? [{ route, score, reason }] : [];
    });
  return [...pages, ...described];
}

/** Every route that the input might mean, best first. */
export function rankRoutes(input: string, routes: readonly NavaiRoute[]): RankedRoute[] {
  const clause = clauseIn(input);
  return withDescribed(rankNamed(clause, routes), clause, routes).map(
    ({ route, score, reason }) => {
      return { route, score: Math.round(score * 100) / 100, reason };
    },
  );
}

/** The route that the input names beyond doubt, with the values given for it. */
function findTarget(input: string, page: OpenPage, params?: Params) {
  const clause = clauseIn(input);
  const { pages, sure } = rankNamed(clause, page.routes);
  return sure && pages[0] ? targetOf(pages[0], pages, clause, page, params) : undefined;
}

/** Where a request leads. Unless that is certain, the plan says what to ask instead. */
export function planNavigation(
  input: string,
  routes: readonly NavaiRoute[],
  params?: Params,
  from?: Omit<OpenPage, "routes">,
): NavigationPlan {
  const page = { ...from, routes };
  const target = findTarget(input, page, params ?? {});
  if (target) return fillPath(target.route, target.params, page);
  const suggestions = rankRoutes(input, routes)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ route: { name, path } }) => ({ name, path }));
  return { ok: false, suggestions };
}

/** The path that the input asks for, or `null` when no page, or more than one, fits. */
export function resolveNavaiRoute(
  input: string,
  routes: readonly NavaiRoute[] = [],
): string | null {
  const target = findTarget(input, { routes });
  const plan = target && fillPath(target.route, target.params);
  return plan?.ok ? plan.path : null;
}
