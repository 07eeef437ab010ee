import { range, wordsIn } from "../../text/words";
import { partOf, type Clause } from "../clause";
import { everyLanguage } from "./asked";
import { bestOf, createFinder, isEntry, NOTHING, type Named } from "./naming";
import type { Fact } from "./types";

const labelOf = ({ label }: Fact) => [label];
const aboutOf = ({ about }: Fact) => about;

/** A label that stands alone is meant before a column with that name. */
function outsideTables(found: Named<Fact>): Named<Fact> {
  const items = found.items.filter(({ row }) => row === undefined);
  return items.length ? { ...found, items } : { ...found, isWhole: false };
}

/** The facts that the words name by a label, or by that and a row or title: "Ada's role". */
export function findValues(subject: Clause, facts: Fact[]): Named<Fact> {
  const byLabel = createFinder(facts, labelOf);
  function byBoth(label: Clause, about: Clause): Named<Fact> {
    const { items, isWhole } = byLabel(label);
    return items.length ? { items: createFinder(items, aboutOf)(about).items, isWhole } : NOTHING;
  }
  const alone = outsideTables(byLabel(subject));
  if (alone.isWhole) return alone;
  const pairs = range(1, subject.words.length).flatMap((at) => {
    const [first, second] = [partOf(subject, 0, at), partOf(subject, at)];
    return [byBoth(first, second), byBoth(second, first)];
  });
  return bestOf([alone, ...pairs]);
}

/** 0 for the label that most surely is the price, and Infinity for one that is none. */
export function priceRankOf(words: string[]): number {
  const ranks = everyLanguage().map(({ prices }) =>
    prices.findIndex((list) => isEntry(list, words)),
  );
  return Math.min(...ranks.filter((rank) => rank >= 0));
}

function leastBy(facts: Fact[], costOf: (fact: Fact) => number): Fact[] {
  const least = facts.reduce((least, fact) => Math.min(least, costOf(fact)), Infinity);
  return facts.filter((fact) => costOf(fact) === least);
}

/** The price of what is named, or else the page's own: its total, or the one that stands out. */
export function findPrices(subject: Clause | undefined, facts: Fact[]): Named<Fact> {
  const rankOf = ({ label }: Fact) => priceRankOf(wordsIn(label));
  const prices = facts.filter(
    (fact) => fact.prominence !== undefined || (/\d/.test(fact.text) && rankOf(fact) < Infinity),
  );
  const named = subject
    ? bestOf([labelOf, aboutOf].map((namesOf) => createFinder(prices, namesOf)(subject)))
    : outsideTables({ items: prices, isWhole: true });
  // Of several things that are named, none is the main one.
  if (subject && !named.isWhole) return named;
  const items = leastBy(leastBy(named.items, rankOf), ({ prominence = 0 }) => -prominence);
  return { ...named, items };
}
