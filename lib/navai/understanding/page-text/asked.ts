import { QUESTION_LANGUAGES } from "../../languages/questions";
import { pageQuestions as english } from "../../languages/questions/en";
import type { QuestionKind, QuestionLanguage } from "../../languages/questions/types";
import { remembered } from "../../remembered";
import { expand, toWordList } from "../../text/word-list";
import { wordsOf } from "../../text/words";
import { clauseOf, type Clause } from "../clause";
import { lexiconOf, lexicons } from "../lexicon";
import { fit } from "../phrases/fit";
import { isBlank, parsePhrase } from "../phrases/parse";
import { ANSWER } from "./types";

/** One way to read a question. With no `subject`, it is about the page's own. */
export type Asked = { kind: QuestionKind; subject?: Clause; lists: Lists };

export type Lists = ReturnType<typeof compiled>;

const compiled = remembered((language: QuestionLanguage) => ({
  phrases: (Object.keys(language.phrases) as QuestionKind[]).flatMap((kind) =>
    language.phrases[kind]
      .split(",")
      .flatMap(expand)
      .map((text) => ({ kind, parts: parsePhrase(text, { name: ANSWER }).parts })),
  ),
  before: toWordList(language.before),
  after: toWordList(language.after),
  itself: toWordList(language.itself),
  all: toWordList(language.all),
  rows: toWordList(language.rows),
  of: toWordList(language.of),
  pages: toWordList(language.pages),
  prices: language.prices.split(",").map(toWordList),
}));

/** The page need not be in the language of the question. */
export const everyLanguage = () =>
  Object.values(QUESTION_LANGUAGES).flatMap((language) => (language ? compiled(language) : []));

export const repliesIn = (language?: string) =>
  (QUESTION_LANGUAGES[lexiconOf(language).code] ?? english).replies;

/** The readings of a clause as a question about the page, in any language. */
export const askedIn = ({ text, tokens, words }: Clause): Asked[] =>
  lexicons().flatMap((lexicon) => {
    const language = QUESTION_LANGUAGES[lexicon.code];
    if (!language) return [];
    const lists = compiled(language);
    const phrases = lists.phrases.filter(({ parts }) =>
      parts.every((part) => isBlank(part) || words.includes(part) || lexicon.articles.has(part)),
    );
    if (!phrases.length) return [];
    const clause = clauseOf(text, tokens, lexicon);
    return phrases.flatMap(({ kind, parts }): Asked | [] => {
      const found = clause.starts
        .map((start) => fit(parts, clause, start))
        .findLast((each) => each && !each.slips && !each.lacking.length);
      if (!found) return [];
      const what = String(found.payload.what ?? "");
      return { kind, lists, subject: what ? clauseOf(what, wordsOf(what), lexicon) : undefined };
    });
  });

/** Whether it wants to be told something, where "can I see the cart" wants a page. */
export function isQuestion(clause: Clause): boolean {
  const { words, core, lexicon } = clause;
  return lexicon.questions.lengthAt(words, core.from) > 0 || askedIn(clause).length > 0;
}
