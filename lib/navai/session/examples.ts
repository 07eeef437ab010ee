import { addressOf } from "../routes/fill";
import { routeAt } from "../routes/route-index";
import type { NavaiRoute } from "../routes/types";
import { textsOf, wordsOf } from "../text/words";
import { lexiconFor, lexiconOf, type Lexicon } from "../understanding/lexicon";
import { controlExamples } from "../understanding/on-page/examples";
import { phrasesOf, wordPhrase } from "../understanding/phrases/parse";
import type { Context } from "../understanding/types";
import type { Replies } from "./replies";

/** The panel shows only the first few examples, and pages must be among them. */
const LEADING_CONTROLS = 3;
const MAX_PAGES = 3;

/** Things to say here, in the visitor's language and the page's own first. */
export function listExamples(context: Context, replies: Replies): string[] {
  const { functions } = context;
  const lexicon = lexiconOf(context.language);
  const phrasesFrom = (wanted: (source?: string) => boolean) =>
    functions.filter(({ source }) => wanted(source)).flatMap((each) => firstPhrase(each, lexicon));
  const elsewhere = otherPages(context).map(({ name }) => replies.goTo(name));
  const onPage = controlExamples(context);

  return [
    ...phrasesFrom((source) => source === "page"),
    ...onPage.slice(0, LEADING_CONTROLS),
    ...elsewhere,
    ...phrasesFrom((source) => source !== "page" && source !== "built-in").slice(0, 6),
    ...onPage.slice(LEADING_CONTROLS),
    ...phrasesFrom((source) => source === "built-in"),
  ];
}

/** The first pages, other than the open one, that need no value. */
function otherPages(context: Context): NavaiRoute[] {
  const here = routeAt(context.from ?? "", context.routes)?.route;
  const pages: NavaiRoute[] = [];
  for (const route of context.routes) {
    if (route !== here && addressOf(route, {}, context).ok) pages.push(route);
    if (pages.length === MAX_PAGES) break;
  }
  return pages;
}

/** A blank with no fixed values reads "…". */
function firstPhrase(definition: Context["functions"][number], lexicon: Lexicon): string[] {
  const wordsIn = (phrase: string) => textsOf(wordsOf(wordPhrase(phrase, () => "")));
  const phrases = phrasesOf(definition, lexicon);
  const knows = (phrase: string) => wordsIn(phrase).some((word) => lexicon.vocabulary.has(word));
  // The default language takes a phrase that no language knows a word of.
  const own = phrases.filter(
    (phrase) => lexiconFor(wordsIn(phrase), knows(phrase) ? lexicon.code : "") === lexicon,
  );
  const sample = (field: string) => definition.parameters?.properties?.[field]?.enum?.[0];
  return own.slice(0, 1).map((phrase) => wordPhrase(phrase, sample));
}
