import type { WordList } from "../../text/word-list";
import { range, textsOf, wordsOf } from "../../text/words";
import { clauseOf, partOf, type Clause } from "../clause";
import { buildCatalog } from "../names/catalog";
import { CLOSE, matchNames } from "../names/match";
import { isSmallWord, stemsOf } from "../names/stems";
import { isWordForWord } from "../names/types";
import type { Lists } from "./asked";

/** What some words name. `isWhole` says that they are all of its name, and not a part. */
export type Named<Item> = { items: Item[]; isWhole: boolean };

export const NOTHING: Named<never> = { items: [], isWhole: false };

export const wordsIn = (text: string) => textsOf(wordsOf(text));

export const isEntry = (list: WordList, words: string[]) =>
  words.length > 0 && list.lengthAt(words, 0) === words.length;

/** The first that names something in whole, or else in part. */
export const bestOf = <Item>(found: Named<Item>[]): Named<Item> =>
  found.find(({ items, isWhole }) => items.length && isWhole) ??
  found.find(({ items }) => items.length) ??
  NOTHING;

/** The subject as it was said, then with less and less around it: "users do we have", "users". */
export function trimmings(subject: Clause, lists: Lists): Clause[] {
  const { text, tokens, words, lexicon } = subject;
  const aside = range(1, words.length).find((at) => lists.after.lengthAt(words, at));
  if (aside) {
    const rest = [
      ...tokens.slice(0, aside),
      ...tokens.slice(aside + lists.after.lengthAt(words, aside)),
    ];
    return [subject, ...trimmings(clauseOf(text, rest, lexicon), lists)];
  }
  const first = words.findIndex((word) => !lexicon.articles.has(word));
  const start = first + lists.before.lengthAt(words, first);
  const goesOn = start > first && start < words.length;
  return [subject, ...(goesOn ? trimmings(partOf(subject, start), lists) : [])];
}

/** Gives a function that finds the items with a name that accounts for each of a clause's words. */
export function createFinder<Item>(items: Item[], namesOf: (item: Item) => string[]) {
  const names = [...new Set(items.flatMap(namesOf))];
  const catalog = buildCatalog(names.map((name) => ({ name, path: "", description: "" })));

  return function find(said: Clause): Named<Item> {
    // In a label, "open" and "view" mean as much as any word.
    const content = range(0, said.words.length).filter((at) => !isSmallWord(said.words[at] ?? ""));
    if (!content.length) return NOTHING;
    const stems = stemsOf(content.map((at) => said.words[at] ?? ""));
    const matches = matchNames({ ...said, content, verb: 0 }, catalog).matches.filter(
      ({ leftover }) => !leftover,
    );
    const whole = matches.filter(isWordForWord);
    // The matcher gives only its best few, and "time" is no part of "timezone".
    const inPart = catalog.terms.filter((term) => stems.every((stem) => term.stems.includes(stem)));
    const alike = matches.filter(({ by, quality }) => by !== "fragment" && quality >= CLOSE);
    const near = inPart.length ? inPart : alike.map(({ term }) => term);
    const terms = whole.length ? whole.map(({ term }) => term) : near;
    const found = new Set(terms.map(({ label }) => label));
    return {
      items: items.filter((item) => namesOf(item).some((name) => found.has(name))),
      isWhole: whole.length > 0,
    };
  };
}
