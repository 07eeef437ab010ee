import type { WordList } from "../../text/word-list";
import { range } from "../../text/words";
import { clauseOf, partOf, type Clause } from "../clause";
import { labelMatcherFor, type Fit } from "../on-page/labels";
import type { Lists } from "./asked";

/** What some words name. `isWhole` says that they are all of its name, and not a part. */
export type Named<Item> = { items: Item[]; isWhole: boolean };

export const NOTHING: Named<never> = { items: [], isWhole: false };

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
  return function find({ words, lexicon }: Clause): Named<Item> {
    const fits = words.every(lexicon.isSmall) ? undefined : labelMatcherFor(names, lexicon)(words);
    const withFit = (...wanted: Fit[]) =>
      items.filter((item) =>
        namesOf(item).some((name) => wanted.some((fit) => fits?.get(name) === fit)),
      );
    return bestOf([
      { items: withFit("whole"), isWhole: true },
      { items: withFit("start", "part"), isWhole: false },
      { items: withFit("slip"), isWhole: false },
    ]);
  };
}
