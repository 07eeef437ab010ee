import { spellingLikeness } from "../../text/likeness";
import { stemOf } from "../../text/words";
import type { Clause } from "../clause";
import type { Topics, Use } from "./catalog";

/** Each stem's place among a language's words, the commonest first. */
export type Ranks = Map<string, number>;

/** How a word stands to one that a topic uses: "rating", "fraudulent" and "paymet" in turn. */
export type Kinship = "same" | "otherForm" | "builtOn" | "misspelt";

export type TopicWord = {
  /** Its places in the clause. */
  places: number[];
  text: string;
  stem: string;
  rarity: number;
  /** It says how something is asked, more than what about. */
  isLight: boolean;
  /** At most one for each topic. */
  uses: (Use & { kinship: Kinship })[];
};

/** Words this common are light in any request. */
const LIGHT_RANKS = 60;

/** About 1 for "the", 3 for "balance" and 4 for a word that the ranks lack. */
export const rarityOf = (stem: string, ranks?: Ranks) =>
  ranks ? Math.log10(1 + (ranks.get(stem) ?? ranks.size)) : Math.min(3.5, 1.5 + stem.length / 4);

function kinshipOf(said: string, other: string, isKnown: boolean): Kinship | undefined {
  const shorter = Math.min(said.length, other.length);
  if (shorter < 4) return undefined;
  if (!isKnown && spellingLikeness(said, other, 0.75) > 0.75) return "misspelt";
  let start = 0;
  while (start < shorter && said[start] === other[start]) start++;
  // "homework" is a word of its own, which has little to do with "home".
  const isBuiltOn = start === shorter && (!isKnown || Math.abs(said.length - other.length) <= 2);
  return isBuiltOn || (start >= 5 && start >= shorter - 1) ? "builtOn" : undefined;
}

/** The clause's distinct words, with the topics that use each, or one like it. */
export function topicWordsIn({ words, lexicon }: Clause, topics: Topics, ranks?: Ranks) {
  const stems = words.map(lexicon.stem);
  return [...new Set(stems)].map((stem): TopicWord => {
    const places = stems.flatMap((other, at) => (other === stem ? at : []));
    const [at = 0] = places;
    const text = words[at] ?? "";
    const isLight =
      lexicon.isFiller(text) ||
      lexicon.questions.has(text) ||
      lexicon.questions.lengthAt(words, at - 1) > 1 ||
      (ranks?.get(stem) ?? Infinity) < LIGHT_RANKS;

    const uses = new Map<number, TopicWord["uses"][number]>();
    for (const use of topics.uses.get(stem) ?? []) {
      const kinship = use.forms.includes(stemOf(text)) ? "same" : "otherForm";
      uses.set(use.position, { ...use, kinship });
    }
    const isKnown = uses.size > 0 || !!ranks?.has(stem);
    for (const other of isLight ? [] : (topics.byInitial.get(stem.charAt(0)) ?? [])) {
      const kinship = kinshipOf(stem, other, isKnown);
      for (const use of (kinship && topics.uses.get(other)) || []) {
        if (kinship && !uses.has(use.position)) uses.set(use.position, { ...use, kinship });
      }
    }
    return { places, text, stem, rarity: rarityOf(stem, ranks), isLight, uses: [...uses.values()] };
  });
}
