import { addressOf } from "../../routes/fill";
import { isOptional, paramIn, segmentsOf } from "../../routes/paths";
import type { NavaiRoute } from "../../routes/types";
import { range } from "../../text/words";
import type { Clause } from "../clause";
import { lookupsOf } from "../records/query";
import { ACT, DOUBTFUL, MAX_CHOICES, OFFER } from "../scores";
import { routeTopics, type Topics } from "../topics/catalog";
import { rankTopics, type RankedTopic } from "../topics/rank";
import type { Candidate, Context, Source } from "../types";

// In units of evidence. docs/performance.md says how these were fitted.
const TO_OPEN = 7;
const TO_OFFER = 2.6;
/** Words that another page has and the best one lacks raise the bar, and this many forbid opening. */
const CONTESTED = 6;
const CONTEST_COST = 0.4;
/** So does a second page, by as much as it has beyond this. */
const RIVAL = 6.8;
const RIVAL_COST = 0.725;
const STATEMENT_COST = 0.5;
/** What makes a request more or less likely to be about this app at all. */
const INTEREST = { secondPage: 0.5, ownThing: 2, aboutListener: -3, passingRemark: -2 };
/** In a request of more words than this, one that is left over is a detail. */
const MAX_TERSE_WORDS = 4;

/** Evidence on the common scale, short of acting. */
export const offerScore = (evidence: number) =>
  DOUBTFUL - (DOUBTFUL - OFFER) * Math.exp(-Math.max(0, evidence - TO_OFFER) / 5);

/** Whether the clause asks for the page, as opposed to mentioning it. */
function asksFor(best: RankedTopic, { mood, content, words, lexicon, complains }: Clause): boolean {
  const isTerse = content.length <= MAX_TERSE_WORDS;
  const explains = (at = 0) => best.explains.includes(at);
  // "open the billing settings" names a page, which is not "settings".
  if (mood === "command") return !isTerse || content.every(explains);
  // "mute notifications" wants something done, which the page is not known to do.
  if (mood === "plain")
    return (
      !isTerse ||
      (explains(content[lexicon.verbComesLast ? content.length - 1 : 0]) && explains(content[0]))
    );
  // "My card was declined" asks for help. "I changed my privacy settings" only mentions a page.
  return (
    mood !== "statement" || (words.some(lexicon.selves.has) && (complains || !best.hasWholeName))
  );
}

function isSure([best, ...others]: RankedTopic[], clause: Clause): boolean {
  if (!best || !asksFor(best, clause)) return false;
  const contest = Math.max(0, ...others.map(({ own }) => own));
  const namesAnother = others.some(({ own, hasWholeName }) => own > 0 && hasWholeName);
  if (namesAnother || contest > CONTESTED) return false;
  const rivalry = Math.max(0, (others[0]?.evidence ?? 0) - RIVAL);
  const cost =
    CONTEST_COST * contest +
    RIVAL_COST * rivalry +
    (clause.mood === "statement" ? STATEMENT_COST : 0);
  return best.evidence - cost >= TO_OPEN;
}

/** "my card" is about this app even where it fits several pages, and "your name" is not. */
function interestIn(
  ranked: RankedTopic[],
  { words, lexicon, content, core, mood }: Clause,
): number {
  const [top = 0, second = 0] = ranked.map(({ evidence }) => evidence);
  const isMy = (word: string) => lexicon.selves.has(word) && lexicon.articles.has(word);
  const isOwned = (at: number) =>
    content.includes(at) && words.slice(Math.max(0, at - 3), at).some(isMy);
  const isOwnThing = ranked.some(({ explains }) => explains.some(isOwned));
  return (
    top +
    INTEREST.secondPage * Math.max(0, second) +
    (isOwnThing ? INTEREST.ownThing : 0) +
    (!isOwnThing && mood === "statement" ? INTEREST.passingRemark : 0) +
    (words.slice(core.from).some(lexicon.listeners.has) ? INTEREST.aboutListener : 0)
  );
}

function worthOffering(ranked: RankedTopic[], clause: Clause): RankedTopic[] {
  if (interestIn(ranked, clause) < TO_OFFER) return [];
  const isNearTop = ({ evidence }: RankedTopic) => evidence >= (ranked[0]?.evidence ?? 0) / 2;
  const hasContent = ({ explains }: RankedTopic) =>
    explains.some((at) => clause.content.includes(at));
  // One more than is shown, since an item may make way for its list.
  return ranked.filter((topic) => hasContent(topic) || isNearTop(topic)).slice(0, MAX_CHOICES + 1);
}

/** On a page of one item or record, the words that a guess leaves out may name another. */
function isItemPage(route: NavaiRoute, { lookups }: Context): boolean {
  const last = segmentsOf(route.path).pop() ?? "";
  return (!!paramIn(last) && !isOptional(last)) || lookupsOf(route, lookups).length > 0;
}

/** The one page that gives the whole clause as an example, with or without its courtesies. */
function quotedIn({ words, starts, core }: Clause, { byExample }: Topics): RankedTopic | undefined {
  const spans = starts.flatMap((from) => [words.slice(from), words.slice(from, core.to)]);
  const [position, ...others] =
    spans.map((span) => byExample.get(span.join(" "))).find(Boolean) ?? [];
  if (position === undefined || others.length) return undefined;
  const explains = range(0, words.length);
  return {
    position,
    explains,
    reason: "has it as an example",
    evidence: TO_OPEN,
    own: 0,
    hasWholeName: false,
  };
}

/** Pages that an ordinary request is about, by their names, descriptions and examples. */
export const topics: Source = (clause, context) => {
  const { routes, ranks } = context;
  const { lexicon } = clause;
  const index = routeTopics(routes, lexicon);
  const quoted = quotedIn(clause, index);
  const ranked = quoted ? [quoted] : rankTopics(clause, index, ranks?.[lexicon.code]);

  return (quoted ? ranked : worthOffering(ranked, clause)).flatMap((topic): Candidate | [] => {
    const { position, evidence, explains, reason } = topic;
    const route = routes[position];
    if (!route) return [];
    const plan = addressOf(route, {}, context);
    const opens =
      topic === ranked[0] &&
      plan.ok &&
      !(isItemPage(route, context) && clause.content.some((at) => !explains.includes(at))) &&
      (!!quoted || isSure(ranked, clause));
    return {
      source: "topic",
      action: { type: "navigate", target: route.path },
      choice: {
        name: route.name,
        path: plan.ok ? plan.path : route.path,
        isGuess: clause.mood !== "command",
      },
      // Under any name or phrase that explains every word.
      score: opens ? ACT : offerScore(evidence),
      explains,
      reason,
      allowsStrays: true,
      isPartial: !plan.ok,
    };
  });
};
