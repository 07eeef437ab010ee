import { UNSPACED } from "../../text/words";
import type { Clause } from "../clause";
import { openingOf, type Catalog } from "./catalog";
import { gistOf, isSmallWord, nameStemOf } from "./stems";
import type { Match } from "./types";

/** Room for the small words and plural endings that a request may add to a name. */
const SLACK = 10;

/** Names that stand in the clause as whole words, whatever their spacing, number or order. */
export function findWhole({ words, content, lexicon }: Clause, catalog: Catalog): Match[] {
  const matches: Match[] = [];
  const wraps = words.map((word, at) => lexicon.isFiller(word) && !content.includes(at));
  const stemAt = words.map((word) => (isSmallWord(word) ? undefined : nameStemOf(word)));
  for (let from = 0; from < words.length; from++) {
    let key = "";
    let onlyFillers = true;
    const stems: string[] = [];
    for (let to = from + 1; to <= words.length && key.length < catalog.longestKey + SLACK; to++) {
      const stem = stemAt[to - 1];
      key += words[to - 1];
      onlyFillers &&= !!wraps[to - 1];
      if (stem) stems.push(stem);
      // A page may be called "Open" or "About", but "open cart" and "about cats" don't mean it.
      if (onlyFillers && content.length && to < words.length) continue;

      for (const term of catalog.byKey.get(key) ?? []) {
        if (term.words.join(" ") === words.slice(from, to).join(" ") || UNSPACED.test(key)) {
          matches.push({ term, from, to, by: "exact", quality: 1 });
        } else if (!onlyFillers || !content.length) {
          matches.push({ term, from, to, by: "form", quality: 0.98 });
        }
      }
      if (onlyFillers || !stem || !stemAt[from] || stems.length > catalog.mostStems) continue;
      for (const term of catalog.byGist.get(gistOf(stems)) ?? []) {
        const by = stems.join() === term.stems.join() ? "form" : "order";
        if (term.key !== key) matches.push({ term, from, to, by, quality: 0.95 });
      }
    }
  }
  return matches;
}

/** Names of which the clause is a part: "prof" of "profile", "history" of "order history". */
export function findFragments({ words, content }: Clause, catalog: Catalog): Match[] {
  const said = content.map((at) => words[at] ?? "");
  const stems = said.map(nameStemOf);
  const length = said.join("").length;
  if (length < (UNSPACED.test(said.join("")) ? 2 : 3)) return [];

  const span = { from: content[0] ?? 0, to: (content[content.length - 1] ?? 0) + 1 };
  // Three letters begin too many words to be trusted inside a sentence.
  const mayBeCut = length > 3 || words.length === 1;
  const [candidates = []] = stems
    .map((stem) => catalog.byOpening.get(openingOf(stem)) ?? [])
    .sort((a, b) => a.length - b.length);

  return candidates.flatMap((term): Match[] => {
    const missing = stems.filter((stem) => !term.stems.includes(stem));
    const cut = said[said.length - 1] ?? "";
    const isCut = () =>
      mayBeCut &&
      missing[0] === nameStemOf(cut) &&
      !/\d/.test(cut) &&
      term.words.some((word) => word.startsWith(cut));
    if (missing.length > 1 || stems.length > term.stems.length) return [];
    if (missing.length && !isCut()) return [];
    const quality = 0.76 + (0.12 * stems.length) / term.stems.length;
    return [{ term, ...span, by: "fragment", quality }];
  });
}
