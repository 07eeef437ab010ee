import { lastParamOf } from "../../routes/paths";
import type { NavaiRoute } from "../../routes/types";
import { range } from "../../text/words";
import type { Clause, Span } from "../clause";
import type { Catalog } from "../names/catalog";
import { gistOf, isSmallWord, stemsOf } from "../names/stems";
import { readValues } from "./values";

const MAX_NAME_WORDS = 3;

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
  const { words, content, lexicon } = clause;
  if (!content.length) return undefined;
  const isFiller = (at: number) => lexicon.isFiller(words[at]);

  // From the end, since the name is next to its value in "show visit 4".
  for (let to = words.length; to > 0; to--) {
    for (const from of range(Math.max(0, to - MAX_NAME_WORDS), to)) {
      const name = { from, to };
      if (!range(from, to).every(isFiller)) continue;
      // A number, a code or a listed option is proof. Any other words may be a verb's object.
      const strict = namesAnother || !standsAsNoun(clause, name);
      const hasValue = (page: NavaiRoute) =>
        lastParamOf(page.path) in readValues(clause, page, name, strict);
      if (itemPagesNamed(words.slice(from, to), routes, catalog).some(hasValue)) {
        return { ...clause, content: [...content, ...range(from, to)].sort((a, b) => a - b) };
      }
    }
  }
}
