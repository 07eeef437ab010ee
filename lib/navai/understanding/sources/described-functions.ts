import { remembering } from "../../text/remember";
import { spokenForm } from "../../text/words";
import { phrasesOf, wordPhrase } from "../phrases/parse";
import { indexTopics, type Topics } from "../topics/catalog";
import { rankTopics } from "../topics/rank";
import type { Candidate, Source } from "../types";
import { functionChoice } from "./phrases";
import { offerScore } from "./topics";

/** A function needs more evidence than a page, since a wrong offer is a worse thing to accept. */
const EVIDENCE_TO_OFFER = 5.5;
const HANDICAP = 3;

const indexes = remembering<Topics>(5);

/** Functions that a request is about, by their description. They are only ever offered. */
export const describedFunctions: Source = (clause, { functions, ranks }) => {
  const { lexicon } = clause;
  // "stop sharing" is about the function that shares, but wants the opposite.
  const undoes = (word: string) => lexicon.hesitations.has(word) || lexicon.off.has(word);
  // Without a schema there is no telling which values to ask for.
  const offerable = functions.filter(
    ({ parameters, source }) => parameters && source !== "built-in",
  );
  const topics = offerable.map((definition) => {
    const phrases = phrasesOf(definition, lexicon).map((phrase) => wordPhrase(phrase, () => ""));
    const description = [definition.description, ...phrases].join(". ");
    return { names: [spokenForm(definition.name)], description, examples: [] };
  });

  const index = indexes(JSON.stringify([lexicon.code, topics]), () => indexTopics(topics, lexicon));
  const ranked = rankTopics(clause, index, ranks?.[lexicon.code]);
  return ranked
    .filter(({ evidence }) => evidence >= EVIDENCE_TO_OFFER)
    .filter(({ explains }) =>
      clause.content.every((at) => explains.includes(at) || !undoes(clause.words[at] ?? "")),
    )
    .slice(0, 2)
    .map(({ position, evidence, explains, reason }): Candidate => {
      const call = { name: offerable[position]?.name ?? "", payload: {} };
      return {
        source: "description",
        action: { type: "function", ...call },
        choice: functionChoice(call),
        score: offerScore(evidence - HANDICAP),
        explains,
        reason,
        allowsStrays: true,
      };
    });
};
