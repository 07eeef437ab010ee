import { addressOf } from "../../routes/fill";
import type { Clause } from "../clause";
import { ACT, DOUBTFUL, MAX_CHOICES, OFFER } from "../scores";
import { routeTopics } from "../topics/catalog";
import { rankTopics, type RankedTopic } from "../topics/rank";
import type { Candidate, Source } from "../types";

export const W = {
  act: 6.95,
  base: 5.3,
  rival: 0.725,
  ownRival: 0.4,
  stmt: 0.5,
  offer: 2.55,
  mine: 3.5,
  second: 0.5,
  short: 4,
  veto: 1,
  cmd: 0,
  stmtOffer: 0,
  sec: 0.5,
  you: 3,
  y2: 1,
};

/** Evidence on the common scale, short of acting. */
export const offerScore = (evidence: number) =>
  DOUBTFUL - (DOUBTFUL - OFFER) * Math.exp(-Math.max(0, evidence - W.offer) / 5);

function isSure([best, ...others]: RankedTopic[], clause: Clause): boolean {
  if (!best) return false;
  const { mood, content, words, lexicon } = clause;
  // "mute notifications" wants something done, which the page is not known to do.
  if (mood === "plain" && content.length <= W.short && !best.explains.includes(content[0] ?? 0))
    return false;
  // "My card was declined" asks for help. "I changed my privacy settings" only mentions a page.
  const isOwnTrouble = words.some(lexicon.selves.has) && !best.hasWholeName;
  if (mood === "statement" && !isOwnTrouble) return false;
  if (W.veto && others.some(({ own, hasWholeName }) => own && hasWholeName)) return false;
  const rival = Math.max(0, (others[0]?.evidence ?? 0) - W.base);
  const contest = Math.max(0, ...others.map(({ own }) => own));
  return (
    best.evidence - W.rival * rival - W.ownRival * contest >=
    W.act + (mood === "statement" ? W.stmt : mood === "command" ? W.cmd : 0)
  );
}

function worthOffering(
  ranked: RankedTopic[],
  { words, lexicon, content, mood, core }: Clause,
): RankedTopic[] {
  const top = ranked[0]?.evidence ?? 0;
  // "my card" is about this app, even where it fits several pages equally.
  const isOwned = (at: number) =>
    content.includes(at) &&
    words
      .slice(Math.max(0, at - 3), at)
      .some((word) => lexicon.selves.has(word) && lexicon.articles.has(word));
  const isOwnThing = ranked.some(({ explains }) => explains.some(isOwned));
  if (
    top +
      W.sec * Math.max(0, ranked[1]?.evidence ?? 0) -
      (words.slice(core.from).some((w) => w === "your" || (W.y2 && w === "you")) ? W.you : 0) +
      (isOwnThing ? W.mine : 0) <
    W.offer + (mood === "statement" ? W.stmtOffer : 0)
  )
    return [];
  return ranked
    .filter(
      ({ evidence, explains }) =>
        evidence >= top * W.second || explains.some((at) => content.includes(at)),
    )
    .slice(0, MAX_CHOICES + 1);
}

/** Pages that an ordinary request is about, by their names, descriptions and examples. */
export const topics: Source = (clause, context) => {
  const { routes, ranks } = context;
  const { lexicon } = clause;
  const ranked = rankTopics(clause, routeTopics(routes, lexicon), ranks?.[lexicon.code]);
  return worthOffering(ranked, clause).flatMap(
    ({ position, evidence, explains, reason }, place): Candidate[] => {
      const route = routes[position];
      if (!route) return [];
      const plan = addressOf(route, {}, context);
      const path = plan.ok ? plan.path : route.path;
      return [
        {
          source: "topic",
          action: { type: "navigate", target: route.path },
          choice: { name: route.name, path, isGuess: clause.mood !== "command" },
          // Under any name or phrase that explains every word.
          score: place === 0 && plan.ok && isSure(ranked, clause) ? ACT : offerScore(evidence),
          explains,
          reason,
          allowsStrays: true,
          isPartial: !plan.ok,
        },
      ];
    },
  );
};
