import { textsOf, wordsOf } from "./words";

export type WordList = ReturnType<typeof toWordList>;

/** "(can|could) you" gives "can you" and "could you". An alternative may be empty. */
export function expand(entry: string): string[] {
  const [group, choices] = /\(([^()]*)\)/.exec(entry) ?? [];
  if (!group || choices === undefined) return [entry.replace(/\s+/g, " ").trim()];
  return choices.split("|").flatMap((choice) => expand(entry.replace(group, choice)));
}

/** Takes words and phrases with commas between them, and finds them among folded words. */
export function toWordList(list: string) {
  const entries = list
    .split(",")
    .flatMap(expand)
    // People type "dont" as often as "don't".
    .flatMap((entry) => (entry.includes("'") ? [entry, entry.replace(/'/g, "")] : entry))
    .map((entry) => textsOf(wordsOf(entry)))
    .sort((a, b) => b.length - a.length);
  const byFirstWord = new Map<string | undefined, string[][]>();
  for (const entry of entries.filter(({ length }) => length)) {
    byFirstWord.set(entry[0], [...(byFirstWord.get(entry[0]) ?? []), entry]);
  }

  /** How many words the longest entry that starts at `at` has, or 0. */
  const lengthAt = (words: readonly string[], at: number) =>
    byFirstWord.get(words[at])?.find((entry) => entry.every((word, i) => word === words[at + i]))
      ?.length ?? 0;

  const singles = new Set(entries.flatMap((entry) => (entry.length === 1 ? entry : [])));
  return { entries, lengthAt, has: (word = "") => singles.has(word) };
}
