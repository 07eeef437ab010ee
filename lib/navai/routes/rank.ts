import { addressIn, isAddress, toLocalPath } from "./address";
import { catalogOf, pathKey, type Catalog } from "./catalog";
import { matchNames, type ScoredMatch } from "./match";
import { routeAt } from "./paths";
import type { Likeness, Query } from "./query";
import type { NavaiRoute } from "./types";
import { fold, stemOf } from "./words";

export const MAX_INPUT_LENGTH = 1000;
const MAX_DESCRIBED = 20;

export type RankedRoute = {
  route: NavaiRoute;
  /** From 0 to 1. */
  score: number;
  reason: string;
};

export type Candidate = RankedRoute & {
  /** Where in the request the route was named. */
  match?: ScoredMatch;
  /** The values that an address held. */
  params?: Record<string, string>;
};

/** Candidates, best first, and whether the first is safe to open. */
export type Ranking = { candidates: Candidate[]; sure: boolean; query?: Query };

const REASONS: Record<Likeness, string> = {
  exact: "says",
  form: "is a form of",
  order: "has the words of",
  fragment: "is part of",
  spelling: "is spelt like",
  sound: "sounds like",
};

function byAddress(address: string, routes: readonly NavaiRoute[], catalog: Catalog): Candidate[] {
  const path = toLocalPath(address);
  if (!path) return [];
  const reason = "is the path";
  const at = (positions: number[] = []) => positions.flatMap((position) => routes[position] ?? []);

  const listed = at(
    catalog.byPath.get(pathKey(path)) ?? catalog.byPath.get(pathKey(path.replace(/[?#].*/, ""))),
  );
  const route = listed.find((route) => route.path === path) ?? listed[0];
  if (route) return [{ route, score: 1, reason }];

  const patterns = at(catalog.patterns);
  const filled = routeAt(path, patterns) ?? routeAt(path.toLowerCase(), patterns);
  return filled ? [{ ...filled, score: 1, reason }] : [];
}

/** Input that is not read as words: an address, or a name such as an emoji. */
function byLiteral(input: string, routes: readonly NavaiRoute[], catalog: Catalog) {
  const address = addressIn(input);
  if (!address) {
    const symbol = catalog.oddTerms.find(({ key, label }) => !key && label === input.trim());
    const route = symbol && routes[symbol.position];
    return route && [{ route, score: 1, reason: "is the name" }];
  }
  const candidates = byAddress(address, routes, catalog);
  // A name such as "TCP/IP" only looks like an address.
  const rest = catalog.oddTerms.reduce(
    (text, { label }) => text.split(fold(label)).join(" "),
    fold(input),
  );
  return candidates.length || isAddress(rest) ? candidates : undefined;
}

/** Rare words count for more, and the score stays under that of any name. */
function byDescription({ words, content }: Query, routes: readonly NavaiRoute[], catalog: Catalog) {
  const hits = new Map<number, { weight: number; word: string }>();
  for (const word of new Set(content.map((at) => words[at] ?? ""))) {
    const positions = catalog.byDescription.get(stemOf(word)) ?? [];
    if (positions.length > Math.max(3, routes.length / 3) || /^[a-z]{1,2}$/.test(word)) continue;
    for (const position of positions.slice(0, MAX_DESCRIBED * 5)) {
      const hit = hits.get(position) ?? { weight: 0, word };
      hits.set(position, { ...hit, weight: hit.weight + 1 / positions.length });
    }
  }
  return [...hits]
    .sort(([a, first], [b, second]) => second.weight - first.weight || a - b)
    .slice(0, MAX_DESCRIBED)
    .flatMap(([position, { weight, word }]): Candidate[] => {
      const route = routes[position];
      const score = 0.3 + (0.3 * weight) / content.length;
      return route ? [{ route, score, reason: `has "${word}" in its description` }] : [];
    });
}

/** A word that the list uses for another page is no slip: "savings" is not "settings". */
function isOwnWord({ by, from, to, term }: ScoredMatch, { words }: Query, catalog: Catalog) {
  if ((by !== "spelling" && by !== "sound") || to - from > 1) return false;
  return catalog.byDescription.get(stemOf(words[from] ?? ""))?.includes(term.position) === false;
}

/** The one matcher: by path, then by name or synonym, then by description. */
export function rank(input: string, routes: readonly NavaiRoute[]): Ranking {
  if (typeof input !== "string" || input.length > MAX_INPUT_LENGTH) {
    return { candidates: [], sure: false };
  }
  const catalog = catalogOf(routes);
  const literal = byLiteral(input, routes, catalog);
  if (literal) return { candidates: literal, sure: literal.length > 0 };

  const { query, matches, sure } = matchNames(input, catalog);
  const named = matches.flatMap((match): Candidate[] => {
    const { position, isSynonym, label } = match.term;
    const route = routes[position];
    const reason = `${REASONS[match.by]} the ${isSynonym ? "synonym" : "name"} "${label}"`;
    return route ? [{ route, score: match.score, reason, match }] : [];
  });
  const described = byDescription(query, routes, catalog).filter(
    ({ route }) => !named.some((candidate) => candidate.route === route),
  );
  const isDoubtful = !!matches[0] && isOwnWord(matches[0], query, catalog);
  return { candidates: [...named, ...described], sure: sure && !isDoubtful, query };
}

/** Every route that the input might mean, best first. */
export function rankRoutes(input: string, routes: readonly NavaiRoute[]): RankedRoute[] {
  return rank(input, routes).candidates.map(({ route, score, reason }) => {
    return { route, score: Math.round(score * 100) / 100, reason };
  });
}
