import { CLOSE, type ScoredMatch } from "../routes/match";
import { isWordForWord } from "../routes/query";
import { rank, type Ranking } from "../routes/rank";
import { ARTICLES } from "../routes/request";
import { planFrom, suggestionsFrom } from "../routes/resolve";
import { VIEWS } from "../routes/values";
import { textsOf, wordSet, wordsOf } from "../routes/words";
import type { Intent, InterpreterContext } from "./types";
import { asksToLeave, coreOf, isEnglishSentence, moodOf, negates } from "./wording";

export type Navigation = {
  intent: Intent;
  /** How the page was named. Missing when it was by its address. */
  match?: ScoredMatch;
  /** The request holds a page, its values and wrapping such as "take me to", and nothing else. */
  isWhole: boolean;
  hasValue: boolean;
};

const NONE: Navigation = { intent: { type: "none" }, isWhole: false, hasValue: false };
const MAX_UNKNOWN_NAME_WORDS = 3;
const PAGE = wordSet("all page screen section tab");

/** "settings" or "my orders page", as opposed to "nice settings". */
function isBareName(text: string, { from, to, quality, by }: ScoredMatch, hasValue: boolean) {
  const words = wordsOf(text);
  const [start = 0, end = 0] = [words[from]?.start, words[to - 1]?.start];
  const around = coreOf(text).filter(
    (word) => word.start < start || (!hasValue && word.start > end),
  );
  const isClose = quality >= CLOSE && by !== "fragment";
  return isClose && textsOf(around).every((word) => ARTICLES.has(word) || PAGE.has(word));
}

/** The pages above a page help to name it, as "settings" does in "privacy in settings". */
function unexplainedIn({ candidates, query }: Ranking): number {
  const [best] = candidates;
  if (!best?.match || !query) return 0;
  const spans = candidates.flatMap(({ route, match }) =>
    match && `${best.route.path}/`.startsWith(`${route.path}/`) ? match : [],
  );
  const isExplained = (at: number) =>
    spans.some(({ from, to }) => at >= from && at < to) ||
    (spans.length > 1 && query.words[at] === "in");
  return query.content.filter((at) => !isExplained(at)).length;
}

/** One stray word in speech is harmless, unless it may be a garbled part of the name or its value. */
function bearsStrayWord({ candidates: [best, ...others], query }: Ranking): boolean {
  if (!best?.match || !isWordForWord(best.match)) return false;
  const hasItemPage = others.some(
    ({ route, match }) => match?.term.takesParams && route.path.startsWith(`${best.route.path}/`),
  );
  const namesView = query?.words.slice(best.match.to).some((word) => VIEWS.has(word));
  return !hasItemPage || namesView || best.match.leftoverBefore > 0;
}

/** The text as a request for a page. */
export function readNavigation(text: string, { routes, spoken }: InterpreterContext): Navigation {
  const ranking = rank(text, routes);
  const plan = planFrom(ranking, text, routes);
  const [best] = ranking.candidates;
  const match = best?.match;

  const words = wordsOf(text);
  const isAddress = ranking.sure && !match;
  const before = isAddress ? wordsOf(text.split("/")[0] ?? "") : words.slice(0, match?.from);
  if (negates(before, words.slice(match?.to ?? words.length))) return NONE;

  const hasValue = plan.ok && plan.path !== best?.route.path;
  const leftover = hasValue ? (match?.leftoverBefore ?? 0) : unexplainedIn(ranking);
  const isWhole = ranking.sure && leftover === 0;
  // When a value is missing or invalid, the tool reads the request again and asks for it.
  const open: Intent = { type: "navigate", target: plan.ok ? plan.path : text };
  const choices = suggestionsFrom(ranking);
  const ask: Intent = { type: "unclear", choices };
  const result = (intent: Intent) => ({ intent, match, isWhole, hasValue });

  const mood = moodOf(text);
  if (!spoken) {
    // Only in English can a mention be told from a request. Typed, it still earns a question.
    const isTalk = asksToLeave(text) || (mood !== "command" && isEnglishSentence(words));
    const isMention = leftover > 0 && isTalk;
    return result(ranking.sure && !isMention ? open : ask);
  }
  if (mood === "command") {
    const namesPattern = match?.term.takesParams && match.leftoverBefore === 0;
    const isPlain = leftover === 0 || (leftover === 1 && bearsStrayWord(ranking));
    if (ranking.sure && (isPlain || hasValue || namesPattern)) return result(open);
    // "open the door when you get home" is meant for someone else.
    const unknown = match?.leftoverBefore ?? ranking.query?.content.length ?? 1;
    const isForUs = match ? unknown <= 1 : unknown > 0 && unknown <= MAX_UNKNOWN_NAME_WORDS;
    return isForUs || (!match && choices.length) ? result(ask) : NONE;
  }
  if (mood) {
    if (isWhole) return result(open);
    // "I need help with my homework" goes on to something else.
    const goesOn = ranking.sure && leftover > (match?.leftoverBefore ?? 0);
    return choices.length && leftover <= 1 && !goesOn ? result(ask) : NONE;
  }
  if (!match || !isBareName(text, match, hasValue)) return isAddress ? result(open) : NONE;
  return result(ranking.sure ? open : ask);
}
