import { addressOf } from "../../routes/fill";
import { isOptional, paramIn, segmentsOf } from "../../routes/paths";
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
  sec: 0.5,
  you: 3,
  maxOwn: 99,
  talk: 0,
};

/** Evidence on the common scale, short of acting. */
export const offerScore = (evidence: number) =>
  DOUBTFUL - (DOUBTFUL - OFFER) * Math.exp(-Math.max(0, evidence - W.offer) / 5);

/** Whether the clause asks for a page at all, as opposed to mentioning one. */
function asksFor(best: RankedTopic, { mood, content, words, lexicon }: Clause): boolean {
  // "mute notifications" wants something done, which the page is not known to do.
  if (mood === "plain") return content.length > W.short || best.explains.includes(content[0] ?? 0);
  // "My card was declined" asks for help. "I changed my privacy settings" only mentions a page.
  return mood !== "statement" || (words.some(lexicon.selves.has) && !best.hasWholeName);
}

function isSure([best, ...others]: RankedTopic[], clause: Clause): boolean {
  if (!best || !asksFor(best, clause)) return false;
  if (others.some(({ own, hasWholeName }) => (own && hasWholeName) || own > W.maxOwn)) return false;
  const rival = Math.max(0, (others[0]?.evidence ?? 0) - W.base);
  const contest = Math.max(0, ...others.map(({ own }) => own));
  return (
    best.evidence - W.rival * rival - W.ownRival * contest >=
    W.act + (clause.mood === "statement" ? W.stmt : 0)
  );
}

function worthOffering(ranked: RankedTopic[], clause: Clause): RankedTopic[] {
  const { words, lexicon, content, core, mood } = clause;
  const [top = 0, second = 0] = ranked.map(({ evidence }) => evidence);
  const hasContent = ({ explains }: RankedTopic) => explains.some((at) => content.includes(at));
  // "my card" is about this app even where it fits several pages, and "your name" is not.
  const isMine = (word: string) => lexicon.selves.has(word) && lexicon.articles.has(word);
  const isOwned = (at: number) =>
    content.includes(at) && words.slice(Math.max(0, at - 3), at).some(isMine);
  const interest =
    top +
    W.sec * Math.max(0, second) +
    (ranked.some(({ explains }) => explains.some(isOwned))
      ? W.mine
      : mood === "statement"
        ? -W.talk
        : 0) -
    (words.slice(core.from).some(lexicon.listeners.has) ? W.you : 0);
  if (interest < W.offer) return [];
  return ranked
    .filter((topic) => hasContent(topic) || topic.evidence >= top * W.second)
    .slice(0, MAX_CHOICES + 1);
}

/** Pages that an ordinary request is about, by their names, descriptions and examples. */
export const topics: Source = (clause, context) => {
  const { routes, ranks } = context;
  const { lexicon } = clause;
  const ranked = rankTopics(clause, routeTopics(routes, lexicon), ranks?.[lexicon.code]);

  return worthOffering(ranked, clause).flatMap((topic): Candidate | [] => {
    const { position, evidence, explains, reason } = topic;
    const route = routes[position];
    if (!route) return [];
    const plan = addressOf(route, {}, context);
    // The words that it leaves out may name another item than the open one.
    const isItem =
      !!paramIn(segmentsOf(route.path).pop() ?? "") &&
      !isOptional(segmentsOf(route.path).pop() ?? "");
    const opens = topic === ranked[0] && plan.ok && !isItem && isSure(ranked, clause);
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
