import { runTogether, soundLikeness, soundOf } from "./likeness";
import { stemOf, wordSet } from "./words";

export const ARTICLES = wordSet("a an the my our your this el la los las un una mi mis tu");

/**
 * The English and Spanish words that wrap a page's name in a request. Other languages work
 * without such a list: their wrapping counts as a few unexplained words.
 */
const FILLERS = wordSet(`
  ${[...ARTICLES].join(" ")}
  i me we us you it s d m ll is are am be do does can could would will shall let lets
  to of for at into over with about and or from what where how there here
  please thanks thank now just again then ok okay hey hi so well um uh
  go going back open show take bring pull get navigate head jump switch return visit view see look
  check change edit update manage want wanna need like page screen section tab
  al de del y o en por favor gracias quiero puedes ir ve vamos abre abrir ver
  llevame muestrame muestra pagina
`);

export const isFiller = (word: string) => FILLERS.has(word);

/** What is left of a name once wrapping, plurals and word order are set aside. */
export const gistOf = (words: readonly string[]) =>
  words
    .filter((word) => !isFiller(word))
    .map(stemOf)
    .sort()
    .join(" ");

const VERBS = ["open", "go open", "go to", "show me", "take me to"].map((verb) =>
  runTogether(verb.split(" ").map(soundOf)),
);

/** How many of the first words sound like a verb that asks for a page: 2 in "shall me help". */
export function verbLength(words: readonly string[]): number {
  const sounds = words.slice(0, Math.min(3, words.length - 1)).map(soundOf);
  let best = { length: 0, likeness: 0.66 };
  for (let length = 1; length <= sounds.length; length++) {
    const said = runTogether(sounds.slice(0, length));
    const likeness = Math.max(...VERBS.map((verb) => soundLikeness(said, verb)));
    if (likeness > best.likeness) best = { length, likeness };
  }
  return best.length;
}
