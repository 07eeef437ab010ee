import { stemOf } from "../../text/words";
import { inAnyLanguage, lexicons } from "../lexicon";

// A list may name its pages in several languages at once.

export const isSmallWord = (word: string) =>
  inAnyLanguage("articles").has(word) || inAnyLanguage("smallWords").has(word);

/** The same for a singular and its plural, and for "two" and "2". */
export function nameStemOf(word: string): string {
  const number = lexicons().find(({ numbers }) => numbers.cardinals.has(word));
  return number ? String(number.numbers.cardinals.get(word)) : stemOf(word);
}

/** What is left of a name without its small words and plurals. */
export const stemsOf = (words: readonly string[]) =>
  words
    // A last letter tells "plan A" from "plan B".
    .filter((word, at) => !isSmallWord(word) || (word.length === 1 && at === words.length - 1))
    .map(nameStemOf);

/** The same for "privacy settings" and "the setting for privacy". */
export const gistOf = (stems: readonly string[]) => [...stems].sort().join(" ");

export const isStartOf = (stems: string[], words: string[]) =>
  stems.length < words.length && stems.every((stem, at) => stem === nameStemOf(words[at] ?? ""));
