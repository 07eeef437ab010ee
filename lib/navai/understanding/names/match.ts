import { range } from "../../text/words";
import { leftoverOf, type Clause } from "../clause";
import type { Catalog } from "./catalog";
import { findNear } from "./find-near";
import { findFragments, findWhole } from "./find-words";
import { isWordForWord, type Likeness, type Match } from "./types";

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

/** Of two pages, "the cart, not settings" and "from settings to the cart" want one. */
const isRuledOut = ({ from }: Match, { words, lexicon }: Clause) =>
  range(0, from).some((at) => {
    const length = lexicon.exclusions.lengthAt(words, at);
    return length > 0 && words.slice(at + length, from).every(lexicon.isSmall);
  });

function toScored(match: Match, clause: Clause): ScoredMatch {
  const leftover = leftoverOf(clause, match);
  const leftoverBefore = leftoverOf(clause, { from: match.from, to: Infinity });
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
function isMoreSpecific(a: ScoredMatch, b: ScoredMatch, clause: Clause, { entries }: Catalog) {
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
  const before = clause.words.slice(a.from, b.from);
  const isVerb = a.from < clause.verb && before.length > 0 && before.every(clause.lexicon.isFiller);
  if (isVerb && a.to === b.to) return false;
  if (a.term.words.length <= b.term.words.length) return false;
  if (a.by === "form" && a.term.stems.length > b.term.stems.length) return true;
  // The words around a name may sound like the rest of a longer name by chance.
  const isChance = a.by === "sound" && a.quality < CLOSE && isWordForWord(b) && !b.term.isSynonym;
  return a.leftover < b.leftover && !isChance;
}

/** Each entry's best match, best first, and whether the first is safe to act on. */
export function matchNames(clause: Clause, catalog: Catalog) {
  let found = findWhole(clause, catalog);
  if (!found.some((match) => leftoverOf(clause, match) === 0 && match.to > clause.verb)) {
    found = [...found, ...findFragments(clause, catalog), ...findNear(clause, catalog)];
  }

  // Names that fold to the same letters, like "año" and "ano", are told apart as written.
  const written = clause.text.normalize("NFC").toLowerCase();
  const asWritten = ({ term }: Match) =>
    written.includes(term.label.toLowerCase()) ? term.label.length : 0;
  const plausible = found
    .map((match) => toScored(match, clause))
    .filter((match) => match.score >= PLAUSIBLE)
    .sort(
      (a, b) =>
        b.score - a.score ||
        (a.term.key === b.term.key ? asWritten(b) - asWritten(a) : 0) ||
        a.term.position - b.term.position,
    )
    .slice(0, MAX_MATCHES);
  const wanted = plausible.filter((match) => !isRuledOut(match, clause));
  const sure = wanted.filter(isSure);
  const scored = sure.length ? wanted : plausible;
  const standing = scored.filter((b) => !sure.some((a) => isMoreSpecific(a, b, clause, catalog)));
  const [best] = standing;
  // What a more specific match displaced stays on as a weak candidate.
  const displaced = scored
    .filter((match) => !standing.includes(match))
    .map((match) => ({ ...match, score: Math.min(match.score, PLAUSIBLE) }));
  const matches = [...standing, ...displaced].filter(
    (match, at, all) => all.findIndex(({ term }) => term.position === match.term.position) === at,
  );
  return {
    matches,
    sure: !!best && sure.includes(best) && !standing.some((other) => isRival(best, other, clause)),
  };
}

function isRival(
  best: ScoredMatch,
  other: ScoredMatch,
  { words, content, lexicon }: Clause,
): boolean {
  if (other.term.position === best.term.position) return false;
  // Routes that share a name are an exact tie, which rank and list order settle.
  if (sameSpan(best, other) && best.by === "exact") return false;
  if (other.term.key === best.term.key) return false;
  if (best.term.gist && other.term.gist === best.term.gist) return false;
  if (apart(best, other) && isSure(other)) {
    const between = words.slice(Math.min(best.to, other.to), Math.max(best.from, other.from));
    if (between.some((word) => lexicon.alternatives.has(word))) return true;
    if (other.leftover === content.length && best.leftover < content.length) return false;
  }
  return best.score - other.score < MARGIN;
}
