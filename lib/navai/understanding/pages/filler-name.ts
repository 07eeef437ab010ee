import { lastParamOf } from "../../routes/paths";
import type { NavaiRoute } from "../../routes/types";
import { range } from "../../text/words";
import type { Clause, Span } from "../clause";
import type { Catalog } from "../names/catalog";
import { gistOf, isSmallWord, stemsOf } from "../names/stems";
import { readValues } from "./values";

const MAX_NAME_WORDS = 3;
/** Each try reads the rest of the request. */
const MAX_TRIES = 4;

/** From the end, since the name is next to its value in "show visit 4", and the longest first. */
const fillerSpansIn = ({ words, lexicon }: Clause): Span[] =>
  range(1, words.length + 1)
    .filter((to) => lexicon.isFiller(words[to - 1]))
    .reverse()
    .flatMap((to) => range(Math.max(0, to - MAX_NAME_WORDS), to).map((from) => ({ from, to })))
    .filter(({ from, to }) => words.slice(from, to).every(lexicon.isFiller));

/** The pages with a parameter that these words name, themselves or by their list. */
function itemPagesNamed(words: string[], routes: readonly NavaiRoute[], catalog: Catalog) {
  const { byKey, byGist, byList, entries } = catalog;
  const inOtherForm = words.some(isSmallWord) ? [] : byGist.get(gistOf(stemsOf(words)));
  return [...(byKey.get(words.join("")) ?? []), ...(inOtherForm ?? [])]
    .flatMap(({ position, takesParams }) =>
      takesParams ? position : (byList.get(entries[position]?.path ?? "") ?? []),
    )
    .flatMap((position) => routes[position] ?? []);
}

/** As in "the show Hamlet", "open show Hamlet" and "the 2024 return", but not in "go view my invoices". */
function standsAsNoun({ words, core, lexicon }: Clause, { from, to }: Span): boolean {
  const verb = lexicon.commands.lengthAt(words, core.from);
  const end = core.from + verb;
  const followsVerb = verb > 0 && from >= end && words.slice(end, from).every(lexicon.isSmall);
  const isPlaced = followsVerb || lexicon.articles.has(words[from - 1]) || to === core.to;
  return isPlaced && !lexicon.selves.has(words[to]);
}

/**
 * A page may be named like a word that wraps requests: "visit", "show". Where a value shows that
 * such a word is the name, this gives the clause with the word among those that carry meaning.
 */
export function withFillerName(
  clause: Clause,
  routes: readonly NavaiRoute[],
  catalog: Catalog,
  namesAnother: boolean,
): Clause | undefined {
  const { words, content } = clause;
  if (!content.length) return undefined;
  const found = fillerSpansIn(clause)
    .flatMap((name) => {
      const pages = itemPagesNamed(words.slice(name.from, name.to), routes, catalog);
      return pages.length ? { name, pages } : [];
    })
    .slice(0, MAX_TRIES)
    .find(({ name, pages }) => {
      // A number, a code or a listed option is proof. Any other words may be a verb's object.
      const strict = namesAnother || !standsAsNoun(clause, name);
      return pages.some((page) => lastParamOf(page.path) in readValues(clause, page, name, strict));
    });
  if (!found) return undefined;
  const inName = range(found.name.from, found.name.to);
  return { ...clause, content: [...content, ...inName].sort((a, b) => a - b) };
}
