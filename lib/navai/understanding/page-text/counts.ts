import type { WordList } from "../../text/word-list";
import { wordsIn } from "../../text/words";
import type { Clause } from "../clause";
import { isSmallWord, nameStemOf, stemsOf } from "../names/stems";
import { everyLanguage } from "./asked";
import { bestOf, createFinder, isEntry, type Named } from "./naming";
import type { PageContent, Quote } from "./types";
import { findValues } from "./values";

const BARE_NUMBER = /^\+?\d[\d.,\s]*[kKM]?\+?$/;

const isNumber = (word = "") => /^\d+$/.test(word);

/** A text's words, with "1,234" as one, and without prices and shares, which count nothing. */
const countingWords = (text: string) =>
  wordsIn(
    text
      .replace(/(?<=\d)[.,](?=\d{3})/g, "")
      .replace(/\p{Sc}\s?[\d.,]+|[\d.,]+\s?[%\p{Sc}]/gu, "x"),
  );

const isIn = (name: "all" | "rows" | "pages", words: string[]) =>
  everyLanguage().some((lists) => isEntry(lists[name], words));

/** The 57 of "1–10 of 57", with the word that is two before its "of": "1", or "page". */
function outOf(words: string[]) {
  const find = (of: WordList) =>
    words.flatMap((word, at) => {
      const length = of.lengthAt(words, at + 1);
      const total = words[at + 1 + length];
      const fits = length && isNumber(word) && isNumber(total);
      return fits
        ? {
            total: Number(total),
            after: words[at - 1] ?? "",
            isRange: words.slice(0, at).some(isNumber),
          }
        : [];
    });
  return everyLanguage().flatMap(({ of }) => find(of));
}

const pagesIn = (words: string[]) =>
  outOf(words).find(({ after }) => isIn("pages", [after]))?.total;

/** The number before these very words: 265 for "sales" in "You made 265 sales this month". */
function countOf(stems: string[], words: string[]): number | undefined {
  const kept = words.filter((word) => !isSmallWord(word));
  const counted = kept.find(
    (word, at) =>
      isNumber(word) && stems.every((stem, i) => stem === nameStemOf(kept[at + 1 + i] ?? "")),
  );
  return counted && stems.length ? Number(counted) : undefined;
}

/** The size of a list, whatever it holds: "57 results", "1–10 of 57". */
function sizeIn(words: string[]): number | undefined {
  const range = outOf(words).find(({ after, isRange }) => isRange && !isIn("pages", [after]));
  const rows = words.find(
    (word, at) => isNumber(word) && isIn("rows", words.slice(at + 1, at + 2)),
  );
  return range?.total ?? (rows ? Number(rows) : undefined);
}

/** A number that the page prints for the subject. Nothing is ever counted here. */
export function findCounts(subject: Clause, page: PageContent): Named<Quote> {
  const texts = page.numbered.map((quote) => ({ ...quote, words: countingWords(quote.text) }));
  const isPaged = texts.some(({ words }) => (pagesIn(words) ?? 1) > 1);
  // Beside "page 1 of 5", a table may print the rows that it shows as its total.
  const isTotal = (count?: number) => count !== undefined && !(isPaged && count <= page.rowsShown);
  const stems = stemsOf(subject.words);
  const numbers = page.facts.filter(({ text }) => BARE_NUMBER.test(text));
  const labelled = findValues(subject, numbers);
  const totals = [
    ...numbers.filter(
      ({ label, text }) => isIn("all", wordsIn(label)) && isTotal(Number(countingWords(text)[0])),
    ),
    ...texts.filter(({ words }) => isTotal(sizeIn(words))),
  ];
  const ofSubject = createFinder(totals, ({ about }) => [...about, page.title])(subject).items;
  const whole = (items: Quote[]) => ({ items, isWhole: true });
  return bestOf<Quote>([
    labelled,
    whole(texts.filter(({ words }) => isTotal(countOf(stems, words)))),
    whole(isIn("pages", subject.words) ? texts.filter(({ words }) => pagesIn(words)) : []),
    whole(isIn("rows", subject.words) ? totals : ofSubject),
  ]);
}
