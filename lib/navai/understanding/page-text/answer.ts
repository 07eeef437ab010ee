import { partOf, type Clause } from "../clause";
import { askedIn, isQuestion, type Asked } from "./asked";
import { findCounts } from "./counts";
import { bestOf, createFinder, isEntry, NOTHING, trimmings, type Named } from "./naming";
import type { Fact, PageContent, Quote, Section } from "./types";
import { findPrices, findValues, priceRankOf } from "./values";

/** What the page says to a question. An overview has no items. */
export type Answer = Named<Quote | Fact | Section>;

/** Longer than any label with its row's name. */
const MAX_SUBJECT_WORDS = 14;

const findSections = (subject: Clause, sections: Section[]) =>
  createFinder(sections, ({ title }) => [title])(subject);

const inPart = (answer: Answer): Answer => ({ ...answer, isWhole: false });

/** A value may answer to several labels. */
function withoutRepeats(items: Answer["items"]) {
  const said = new Map<unknown, string>();
  return items.filter(
    ({ source, text }) => !source || (said.get(source) !== text && said.set(source, text)),
  );
}

function findNamed({ kind, lists }: Asked, subject: Clause | undefined, page: PageContent): Answer {
  const words = subject?.words.filter((word) => !subject.lexicon.articles.has(word)) ?? [];
  const { facts, sections } = page;
  if (!subject || isEntry(lists.itself, subject.words) || isEntry(lists.itself, words)) {
    if (kind === "price") return findPrices(undefined, facts);
    if (kind === "read") return { items: sections.slice(0, 1), isWhole: true };
    if (!subject) return NOTHING;
  }
  if (kind === "count") return findCounts(subject, page);
  const values = findValues(subject, facts);
  if (kind === "read") return bestOf<Quote>([findSections(subject, sections), values]);
  if (kind === "price") {
    const amounts = { ...values, items: values.items.filter(({ text }) => /\d/.test(text)) };
    return bestOf([amounts, findPrices(subject, facts)]);
  }
  // A product's price is seldom labelled "price".
  const isPrice = priceRankOf(words) < Infinity;
  const unlabelled = isPrice ? facts.filter(({ label }) => !label) : [];
  const section = findSections(subject, sections);
  return bestOf<Quote>([
    values.isWhole ? values : NOTHING,
    inPart(section.isWhole ? section : NOTHING),
    inPart(findPrices(undefined, unlabelled)),
    values,
    section,
  ]);
}

/** What the page says to the clause, if that is a question and something fits it. */
export function findAnswer(clause: Clause, read: () => PageContent): Answer | undefined {
  const { words, starts, lexicon } = clause;
  // "Can I" is a courtesy before a request, and may also begin a question that the page asks.
  const mayAsk = lexicon.questions.has(words[0]) && lexicon.selves.has(words[1]);
  if (!isQuestion(clause) && !(mayAsk && clause.mood !== "command")) return undefined;
  const readings = askedIn(clause);
  if (readings.some(({ kind }) => kind === "overview")) return { items: [], isWhole: true };
  const page = read();
  const found = readings.flatMap((asked) => {
    const { subject, lists } = asked;
    if (!subject) return findNamed(asked, undefined, page);
    // "What's your name?" asks nothing of the page.
    const isOfListener = subject.words.some(subject.lexicon.listeners.has);
    if (isOfListener || subject.words.length > MAX_SUBJECT_WORDS) return [];
    const answers = trimmings(subject, lists).map((each) => findNamed(asked, each, page));
    // "What's new?" is not about "New customers".
    const isVague =
      asked.kind === "value" &&
      clause.content.length < 2 &&
      !subject.words.some(subject.lexicon.articles.has);
    return answers.filter(({ isWhole }) => isWhole || !isVague);
  });
  // The page may ask the very question, and answer it below.
  const faq = page.sections.filter(({ title }) => title.endsWith("?"));
  const asked = starts.map((at) => findSections(partOf(clause, at, clause.core.to), faq));
  const answer = bestOf([...asked.filter(({ isWhole }) => isWhole), ...found]);
  return answer.items.length ? { ...answer, items: withoutRepeats(answer.items) } : undefined;
}
