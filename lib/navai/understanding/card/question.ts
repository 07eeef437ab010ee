import type { WordList } from "../../text/word-list";
import { textsOf, wordsOf } from "../../text/words";
import { lexiconFor, type Lexicon } from "../lexicon";
import { readNumber } from "../numbers";

/** What a card asks: "Cancel order 2 (1 × Desk lamp)?" has the verb "cancel", and "order 2". */
export type Question = {
  verb: string;
  rest: string[];
  /** It names several things, of which an echo may not pick some. */
  isList: boolean;
  lexicon: Lexicon;
};

/** How many of the first words are entries of the list. */
export function openingLength(words: string[], list: WordList): number {
  let at = 0;
  while (list.lengthAt(words, at)) at += list.lengthAt(words, at);
  return at;
}

/** The words without articles and padding, and with numbers in digits. */
export function gistOf(words: string[], lexicon: Lexicon): string[] {
  const gist: string[] = [];
  for (let at = 0; at < words.length;) {
    const word = words[at] ?? "";
    const skipped = lexicon.answers.padding.lengthAt(words, at) || +lexicon.articles.has(word);
    const isSoundAlike = lexicon.numbers.homophones.has(word);
    if (!skipped) gist.push((!isSoundAlike && readNumber(word, { lexicon })) || word);
    at += skipped || 1;
  }
  return gist;
}

/** The sentence that asks, without what is in parentheses. */
function askingPartOf(card: string): string {
  const sentences = card.replace(/\(.*?\)/g, " ").replace(/([.!?])\s+(?=[¿\p{Lu}])/gu, "$1\n");
  return sentences.split("\n").find((sentence) => sentence.includes("?")) ?? sentences;
}

/** The ways to read a card: "Press Save?" asks to press, and to save. */
export function readQuestion(card: string, language?: string): Question[] {
  const text = askingPartOf(card);
  const words = textsOf(wordsOf(text));
  const lexicon = lexiconFor(words, language);
  const { questionOpeners } = lexicon.answers;
  const isList = /[,;+]\s/.test(text) || words.some(lexicon.alternatives.has);

  const opened = words.slice(openingLength(words, questionOpeners));
  const bare = opened.filter((word) => !questionOpeners.has(word));
  return [bare, ...(words.some(questionOpeners.has) ? [words] : [])].flatMap((reading) => {
    const rest = gistOf(reading, lexicon);
    const verb = lexicon.verbComesLast ? rest.pop() : rest.shift();
    return verb ? { verb, rest, isList, lexicon } : [];
  });
}
