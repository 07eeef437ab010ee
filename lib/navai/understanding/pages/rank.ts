import { isCatchAll, paramsOf, segmentsOf } from "../../routes/paths";
import { indexOf } from "../../routes/route-index";
import type { NavaiRoute } from "../../routes/types";
import { fold, stemOf } from "../../text/words";
import type { Clause } from "../clause";
import { catalogOf, pathKey, type Catalog } from "../names/catalog";
import { matchNames, type ScoredMatch } from "../names/match";
import type { Likeness } from "../names/types";
import { addressIn, isAddress, toLocalPath } from "./address";
import { withFillerName } from "./filler-name";

export type RankedRoute = {
  route: NavaiRoute;
  /** From 0 to 1. */
  score: number;
  reason: string;
};

export type NamedPage = RankedRoute & {
  /** Where in the request the route was named. Missing when it was by its address. */
  match?: ScoredMatch;
  /** The values that an address held. */
  params?: Record<string, string>;
};

/** Best first, and whether the first is safe to open. `isLiteral` text is not read as words. */
export type Ranking = { pages: NamedPage[]; sure: boolean; isLiteral?: boolean };

const REASONS: Record<Likeness, string> = {
  exact: "says",
  form: "is a form of",
  order: "has the words of",
  fragment: "is part of",
  spelling: "is spelt like",
  sound: "sounds like",
};

function byAddress(address: string, routes: readonly NavaiRoute[], catalog: Catalog): NamedPage[] {
  const path = toLocalPath(address);
  const reason = "is the path";
  const at = (positions: number[] = []) => positions.flatMap((position) => routes[position] ?? []);

  const listed = at(
    catalog.byPath.get(pathKey(path ?? address)) ??
      (path ? catalog.byPath.get(pathKey(path.replace(/[?#].*/, ""))) : []),
  );
  const route = listed.find((route) => route.path === path) ?? listed[0];
  if (route) return [{ route, score: 1, reason }];
  if (!path) return [];

  const index = indexOf(routes);
  const filled = [path, path.toLowerCase()]
    .map((each) => index.at(each))
    .find((found) => found && paramsOf(found.route.path).length);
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
  const pages = byAddress(address, routes, catalog);
  // A name such as "TCP/IP" only looks like an address.
  const rest = catalog.oddTerms.reduce(
    (text, { label }) => text.split(fold(label)).join(" "),
    fold(input),
  );
  return pages.length || isAddress(rest) ? pages : undefined;
}

/** A word that the list uses for another page is no slip: "savings" is not "settings". */
function isOwnWord({ by, from, to, term }: ScoredMatch, { words }: Clause, catalog: Catalog) {
  if ((by !== "spelling" && by !== "sound") || to - from > 1) return false;
  return catalog.byDescription.get(stemOf(words[from] ?? ""))?.includes(term.position) === false;
}

function byName(clause: Clause, routes: readonly NavaiRoute[], catalog: Catalog): Ranking {
  const { matches, sure } = matchNames(clause, catalog);
  const pages = matches.flatMap((match): NamedPage[] => {
    const { position, isSynonym, label } = match.term;
    const route = routes[position];
    const reason = `${REASONS[match.by]} the ${isSynonym ? "synonym" : "name"} "${label}"`;
    return route ? [{ route, score: match.score, reason, match }] : [];
  });
  return { pages, sure: sure && !(matches[0] && isOwnWord(matches[0], clause, catalog)) };
}

/** The clause as it was written, with any punctuation that touches its first and last word. */
function writtenText({ text, tokens }: Clause): string {
  const [start = 0, end = text.length] = [tokens[0]?.start, tokens[tokens.length - 1]?.end];
  const [before] = /[^\p{L}\p{N}\s]*$/u.exec(text.slice(0, start)) ?? [""];
  const [after] = /^[^\p{L}\p{N}]*$|^[^\p{L}\p{N}\s]*/u.exec(text.slice(end)) ?? [""];
  return before + text.slice(start, end) + after;
}

/** The pages that a clause names: by path, or else by name or synonym. */
export function rankNamed(clause: Clause, routes: readonly NavaiRoute[]): Ranking {
  const catalog = catalogOf(routes);
  const literal = byLiteral(writtenText(clause), routes, catalog);
  if (literal?.length) return { pages: literal, sure: true, isLiteral: true };
  const plain = byName(clause, routes, catalog);
  const reread = withFillerName(clause, routes, catalog, plain.sure);
  const named = reread ? byName(reread, routes, catalog) : plain;
  if (!literal) return named;

  // In "docs guides/install", what looks like a path is the value of a catch-all.
  const [best] = named.pages;
  const valueStart = best?.match && clause.tokens[best.match.to - 1]?.end;
  const isValue = valueStart && /^\s+[^:.\\]+$/.test(clause.text.slice(valueStart));
  const takesPath = best && segmentsOf(best.route.path).some(isCatchAll);
  return isValue && takesPath ? named : { pages: [], sure: false, isLiteral: true };
}
