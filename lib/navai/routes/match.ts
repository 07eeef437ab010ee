import { buildCatalog, type Catalog } from "./catalog";
import { findNear } from "./find-near";
import { findFragments, findWhole } from "./find-words";
import { isWordForWord, leftoverOf, toQuery, type Likeness, type Match, type Query } from "./query";
import { isFiller } from "./request";
import { wordSet } from "./words";

export type ScoredMatch = Match & {
  score: number;
  /** How many meaningful words the match leaves unexplained, and how many of those precede it. */
  leftover: number;
  leftoverBefore: number;
};

/** Below this a match is offered, not followed. */
const SURE = 0.755;
/** Below this it is not even offered. */
const PLAUSIBLE = 0.62;
/** A lead smaller than this makes the request unclear. */
const MARGIN = 0.025;
/** A near match this good is all but certainly the name. */
export const CLOSE = 0.85;
const MAX_MATCHES = 50;
const SYNONYM_COST = 0.04;
/** What each unexplained word costs. The looser the match, the more of the request it must be. */
const LEFTOVER_COST: Record<Likeness, number> = {
  exact: 0.03,
  form: 0.055,
  order: 0.055,
  fragment: 0.06,
  spelling: 0.05,
  sound: 0.07,
};
const RULES_OUT =
  /\b(?:not|from|except|anything but|out of|instead of|rather than)(?: to)?(?: the| my)?$/;
const CONJUNCTIONS = wordSet("and or y o");

function toScored(match: Match, query: Query): ScoredMatch {
  const leftover = leftoverOf(query, match);
  const leftoverBefore = leftoverOf(query, { from: match.from, to: Infinity });
  let counted = leftover;
  // A sentence of any length may hold an exact name, and any value may follow a pattern's name.
  if (match.by === "exact") counted = Math.min(counted, 5);
  if (match.term.takesParams) counted = Math.min(counted, leftoverBefore + 1);
  const cost = counted * LEFTOVER_COST[match.by] + (match.term.isSynonym ? SYNONYM_COST : 0);
  return { ...match, leftover, leftoverBefore, score: match.quality - cost };
}

const isSure = (match: ScoredMatch) => match.score >= SURE;
const sameSpan = (a: Match, b: Match) => a.from === b.from && a.to === b.to;
const apart = (a: Match, b: Match) => a.to <= b.from || b.to <= a.from;

/** Whether `a` says all that `b` says and more, so that `b` is no rival. */
function isMoreSpecific(a: ScoredMatch, b: ScoredMatch, query: Query, { entries }: Catalog) {
  if (sameSpan(a, b)) return a.by === "exact" && b.by !== "exact";
  if (apart(a, b)) {
    // "privacy in settings" means the page under /settings.
    const [inner, outer] = [entries[a.term.position], entries[b.term.position]];
    return a.quality >= CLOSE && !!inner?.path.startsWith(`${outer?.path}/`);
  }
  // "privacy settings" holds "settings".
  if (a.from > b.from || a.to < b.to) return false;
  if (a.by === "exact") return true;
  // In "open my tickets", the verb is no part of the name "open tickets".
  const before = query.words.slice(a.from, b.from);
  if (a.from < query.verb && a.to === b.to && before.length && before.every(isFiller)) return false;
  if (a.term.words.length <= b.term.words.length) return false;
  if (a.by === "form" && a.term.stems.length > b.term.stems.length) return true;
  // The words around a name may sound like the rest of a longer name by chance.
  const isChance = a.by === "sound" && a.quality < CLOSE && isWordForWord(b) && !b.term.isSynonym;
  return a.leftover < b.leftover && !isChance;
}

/** Each route's best match, best first, and whether the first is safe to act on. */
export function matchNames(input: string, catalog: Catalog) {
  const query = toQuery(input);

  let found = findWhole(query, catalog);
  if (!found.some((match) => leftoverOf(query, match) === 0 && match.to > query.verb)) {
    found = [...found, ...findFragments(query, catalog), ...findNear(query, catalog)];
  }

  // Names that fold to the same letters, like "año" and "ano", are told apart as written.
  const written = input.normalize("NFC").toLowerCase();
  const asWritten = ({ term }: Match) =>
    written.includes(term.label.toLowerCase()) ? term.label.length : 0;
  const plausible = found
    .map((match) => toScored(match, query))
    .filter((match) => match.score >= PLAUSIBLE)
    .sort(
      (a, b) =>
        b.score - a.score ||
        (a.term.key === b.term.key ? asWritten(b) - asWritten(a) : 0) ||
        a.term.position - b.term.position,
    )
    .slice(0, MAX_MATCHES);
  // Of two pages, "the cart, not settings" and "from settings to the cart" want one.
  const wanted = plausible.filter(
    ({ from }) => !RULES_OUT.test(query.words.slice(0, from).join(" ")),
  );
  const sure = wanted.filter(isSure);
  const scored = sure.length ? wanted : plausible;
  const standing = scored.filter((b) => !sure.some((a) => isMoreSpecific(a, b, query, catalog)));
  const [best] = standing;
  // What a more specific match displaced stays on as a weak candidate.
  const displaced = scored
    .filter((match) => !standing.includes(match))
    .map((match) => ({ ...match, score: Math.min(match.score, PLAUSIBLE) }));
  const matches = [...standing, ...displaced].filter(
    (match, at, all) => all.findIndex(({ term }) => term.position === match.term.position) === at,
  );
  return {
    query,
    matches,
    sure: !!best && sure.includes(best) && !standing.some((other) => isRival(best, other, query)),
  };
}

function isRival(best: ScoredMatch, other: ScoredMatch, { words, content }: Query): boolean {
  if (other.term.position === best.term.position) return false;
  // Routes that share a name are an exact tie, which rank and list order settle.
  if (sameSpan(best, other) && best.by === "exact") return false;
  if (other.term.key === best.term.key) return false;
  if (best.term.gist && other.term.gist === best.term.gist) return false;
  if (apart(best, other) && isSure(other)) {
    const between = words.slice(Math.min(best.to, other.to), Math.max(best.from, other.from));
    if (between.some((word) => CONJUNCTIONS.has(word))) return true;
    if (other.leftover === content.length && best.leftover < content.length) return false;
  }
  return best.score - other.score < MARGIN;
}

/** The option that the text names, by the same rules as a page: "blue mug" for "blue-mug". */
export function nearestOption<Option>(text: string, options: readonly Option[]) {
  const exact = options.find((option) => String(option) === text);
  if (exact !== undefined) return exact;
  const entries = options.map((option) => ({
    name: String(option).replace(/([a-z])([A-Z])/g, "$1 $2"),
    path: "",
    description: "",
  }));
  const { matches, sure } = matchNames(text, buildCatalog(entries));
  const [best] = matches;
  return sure && best && best.leftover <= 1 ? options[best.term.position] : undefined;
}
