import { soundLikeness } from "./likeness";
import { soundOfAll } from "./sound";
import { stemOf, wordSet } from "./words";

export const ARTICLES = wordSet("a an the my our your this el la los las un una mi mis tu");

const SMALL_WORDS = wordSet(`${[...ARTICLES].join(" ")}
  i me we us you it s d m ll is are am be do does can could would will shall
  to of for at into with and or from al de del y o en por`);

/**
 * The English and Spanish words that wrap a page's name in a request. Other languages work
 * without such a list: their wrapping counts as a few unexplained words.
 */
const WRAPPING = wordSet(`
  please thanks thank now just again then ok okay hey hi so well um uh
  let lets want wanna need like what where how there here over about back all
  go going open show take bring pull get navigate head jump switch return visit
  view see find look check change edit update manage page screen section tab
  favor gracias quiero puedes ir ve vamos abre abrir ver llevame muestrame muestra pagina`);

export const isSmallWord = (word: string) => SMALL_WORDS.has(word);
export const isFiller = (word: string) => SMALL_WORDS.has(word) || WRAPPING.has(word);

/** What is left of a name without its small words and plurals. */
export const stemsOf = (words: readonly string[]) =>
  words
    // A last letter tells "plan A" from "plan B".
    .filter((word, at) => !isSmallWord(word) || (word.length === 1 && at === words.length - 1))
    .map(stemOf);

/** The same for "privacy settings" and "the setting for privacy". */
export const gistOf = (stems: readonly string[]) => [...stems].sort().join(" ");

const VERBS = ["open", "go open", "go to", "show me", "take me to"].map((verb) =>
  soundOfAll(verb.split(" ")),
);

/** How many of the first words sound like a verb that asks for a page: 2 in "shall me help". */
export function verbLength(words: readonly string[]): number {
  let best = { length: 0, likeness: 0.66 };
  for (let length = 1; length <= Math.min(3, words.length - 1); length++) {
    const said = soundOfAll(words.slice(0, length));
    const likeness = Math.max(...VERBS.map((verb) => soundLikeness(said, verb, best.likeness)));
    if (likeness > best.likeness) best = { length, likeness };
  }
  return best.length;
}
