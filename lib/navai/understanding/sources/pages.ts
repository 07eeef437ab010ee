import { range } from "../../text/words";
import type { Clause } from "../clause";
import { CLOSE } from "../names/match";
import { isWordForWord } from "../names/types";
import { nameMayGoOn } from "../pages/may-go-on";
import { rankNamed, type NamedPage } from "../pages/rank";
import { fillPath } from "../pages/readings";
import { targetOf } from "../pages/target";
import { lookupsOf, mayBeSent } from "../records/query";
import { DOUBTFUL } from "../scores";
import type { Candidate, Context, Source } from "../types";

const MAX_PAGES = 5;
/** "take me back to the" */
const MAX_VERB_WORDS = 5;
/** What a page can score while it lacks a value, or takes any words as one. A phrase beats both. */
const UNCHECKED = 0.85;

/** In a language that has no file, the words around a name are most likely "please open". */
function isForeign({ text, words, content, lexicon }: Clause, strays: number[], context: Context) {
  if (context.spoken || words.some((word) => word.length > 2 && lexicon.vocabulary.has(word))) {
    return false;
  }
  const ranks = context.ranks?.[lexicon.code];
  const unknown = strays.filter((at) => !ranks?.has(lexicon.stem(words[at] ?? "")));
  return /[^ -~]/.test(text) || (content.length > 2 && unknown.length > strays.length / 2);
}

/** The pages above a page help to name it, as "settings" does in "privacy in settings". */
function namedBy({ route }: NamedPage, pages: NamedPage[], { words, lexicon }: Clause): number[] {
  const spans = pages.flatMap((other) =>
    other.match && `${route.path}/`.startsWith(`${other.route.path}/`) ? other.match : [],
  );
  const links = spans.length > 1 ? range(0, words.length) : [];
  return [
    ...spans.flatMap(({ from, to }) => range(from, to)),
    ...links.filter((at) => lexicon.particles.has(words[at])),
  ];
}

/** Pages by their path, name or synonym, with the values that follow. */
export const pages: Source = (clause, context) => {
  const { pages, sure } = rankNamed(clause, context.routes);
  const { tokens, words, content, mood, lexicon } = clause;

  return pages.slice(0, MAX_PAGES).flatMap((named, place): Candidate | [] => {
    const { match, reason } = named;
    const { route, params, values } = targetOf(named, pages, clause, context);
    const plan = fillPath(route, params, context);
    const said = Object.values(values);
    const inValues = said.flatMap(({ used }) => used.map((word) => tokens.indexOf(word)));
    const inName = match ? namedBy(named, pages, clause) : range(0, tokens.length);
    // A negation is never a slip of the pen, or a part of an address.
    const isOwn = (at: number) => !clause.negations.includes(at) || (match && isWordForWord(match));
    const explains = [...inName.filter(isOwn), ...inValues];
    const strays = content.filter((at) => !explains.includes(at));

    // Without "open" before it, a word that only resembles a name is more likely another word.
    // And "order a pizza" is no request for an order's page.
    const isRefused = !plan.ok && !!plan.needs?.problem;
    const isLoose = isRefused || (match && (match.quality < CLOSE || match.by === "fragment"));
    const followsVerb =
      mood === "command" && (match?.from ?? 0) - clause.core.from <= MAX_VERB_WORDS;
    const isMeant = followsVerb || (mood === "plain" && !context.spoken);
    // "I need a doctor" wants the list, and not to be asked which.
    const isVague =
      mood === "statement" ||
      (mood === "question" &&
        !plan.ok &&
        !said.length &&
        lexicon.one.has(words[(match?.from ?? 0) - 1]));
    const isSure = sure && place === 0 && !isVague && (isMeant || !isLoose);
    const takesAnyWords = said.some(({ free }) => free);
    // Its tool would send these words to a lookup.
    const isSearch = takesAnyWords && lookupsOf(route, context.lookups).length > 0;
    if (isSearch && context.spoken && !mayBeSent(clause, true)) return [];
    const ceiling = !isSure ? DOUBTFUL : takesAnyWords || !plan.ok ? UNCHECKED : 1;
    const shown = plan.ok ? said.map(({ value }) => value) : [];
    return {
      source: "page",
      action: { type: "navigate", target: route.path, params },
      choice: { name: [route.name, ...shown].join(" "), path: plan.ok ? plan.path : route.path },
      score: Math.min(named.score, ceiling),
      explains,
      reason,
      match,
      takesAnyWords,
      isPartial: !plan.ok,
      allowsStrays: isSure && strays.length > 0 && isForeign(clause, strays, context),
      mayGoOn: () =>
        !plan.ok ||
        !match ||
        nameMayGoOn(clause, match, plan.path, said.length > 0, context.routes),
    };
  });
};
