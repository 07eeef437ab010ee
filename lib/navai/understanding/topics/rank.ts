import type { Clause } from "../clause";
import { file } from "../names/catalog";
import type { Topics, Use } from "./catalog";
import { rarityOf, topicWordsIn, type Ranks, type TopicWord } from "./words";

export type RankedTopic = {
  position: number;
  /** Grows with each shared word that is rare in speech and that few other topics use. */
  evidence: number;
  /** How much of it comes from words that the best topic lacks. */
  own: number;
  explains: number[];
  hasWholeName: boolean;
  reason: string;
};

// What a word's rarity is multiplied by. docs/performance.md says how these were fitted.
const BY_FIELD = { name: 1.95, description: 1.75, examples: 1.1 };
const WHEN_LIGHT = { name: 1, description: 1, examples: 0.63 };
const BY_KINSHIP = { same: 1, otherForm: 0.62, builtOn: 0.52, misspelt: 0.8 };
/** How strongly a field claims a word that several topics use. */
const CLAIM = { name: 1.5, description: 1.2, examples: 0.7 };

const WHOLE_NAME = 0.9;
const LIKENESS = 4;
const UNKNOWN_WORD = 0.09;
/** Examples bring more words, and so more matches by chance. */
const CHANCE_WITH_EXAMPLES = 1.2;
const MAX_RANKED = 20;

type Find = { word: TopicWord; use: Use; gain: number };

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

function findsOf(word: TopicWord, { lexicon }: Clause): Find[] {
  const claimOf = ({ field, count }: Use) => CLAIM[field] + 0.3 * Math.log(count);
  const allClaims = Math.sqrt(sum(word.uses.map((use) => claimOf(use) ** 2)));
  return word.uses.map((use) => {
    // "change" is light, but not in the name "change PIN".
    const isLight = word.isLight && (use.field !== "name" || lexicon.isSmall(word.text));
    const weight = (isLight ? WHEN_LIGHT : BY_FIELD)[use.field] * BY_KINSHIP[use.kinship];
    return { word, use, gain: (word.rarity * weight * claimOf(use)) / allClaims };
  });
}

/** From 0 to 1: the cosine between the clause and one text, with each word at its rarity. */
function likeness(words: TopicWord[], stems: string[], ranks?: Ranks): number {
  const squares = (some: TopicWord[]) => sum(some.map(({ rarity }) => rarity ** 2));
  const shared = squares(words.filter(({ stem }) => stems.includes(stem)));
  return (
    shared &&
    shared / Math.sqrt(squares(words) * sum(stems.map((stem) => rarityOf(stem, ranks) ** 2)))
  );
}

/** The topics that share words with the clause, best first. */
export function rankTopics(clause: Clause, topics: Topics, ranks?: Ranks): RankedTopic[] {
  const words = topicWordsIn(clause, topics, ranks);
  const byTopic = new Map<string, Find[]>();
  for (const find of words.flatMap((word) => findsOf(word, clause))) {
    file(byTopic, [`${find.use.position}`], find);
  }
  const unknown = words.filter(({ isLight, uses }) => !isLight && !uses.length);
  const cost =
    UNKNOWN_WORD * sum(unknown.map(({ rarity }) => rarity)) +
    CHANCE_WITH_EXAMPLES * topics.shareWithExamples;
  const gainOf = (finds: Find[]) => sum(finds.map(({ gain }) => gain));

  const ranked = [...byTopic.values()]
    .map((finds) => ({ finds, gain: gainOf(finds) }))
    .sort((a, b) => b.gain - a.gain)
    .slice(0, MAX_RANKED)
    .map(({ finds, gain }) => {
      const { word, use } = finds.reduce((a, b) => (b.gain > a.gain ? b : a));
      const { names = [], texts = [] } = topics.entries[use.position] ?? {};
      const isFound = (stem: string) => finds.some((find) => find.use.stem === stem);
      const hasWholeName = names.some((name) => name.every(isFound));
      const nearest = Math.max(...texts.map((stems) => likeness(words, stems, ranks)));
      return {
        finds,
        position: use.position,
        evidence: gain + (hasWholeName ? WHOLE_NAME : 0) + LIKENESS * nearest - cost,
        explains: finds.flatMap((find) => find.word.places),
        hasWholeName,
        reason: `has "${word.text}" in its ${use.field}`,
      };
    })
    .sort((a, b) => b.evidence - a.evidence || a.position - b.position);

  const isInBest = ({ word }: Find) =>
    word.isLight || ranked[0]?.finds.some((find) => find.word === word);
  return ranked.map(({ finds, ...topic }) => ({
    ...topic,
    own: gainOf(finds.filter((find) => !isInBest(find))),
  }));
}
