import type { Fact, PageContent } from "../understanding/page-text/types";
import { factsInRows } from "./cells";
import { factsIn } from "./facts";
import { readRegions } from "./regions";
import { textOf, titledIn, toSection, type Titled } from "./sections";
import { nameIn, plain, snippetsOf, titlesOver, type Snippet } from "./snippets";

/** A label with more words than this beside it is a remark, and no part of the page. */
const MAX_VALUE_WORDS = 2;

/** The outermost titles and, where headings do not divide the page, the labels outside them. */
function partsOf(titled: Titled[], facts: Fact[]): string[] {
  const major = titled.filter(({ isMajor }) => isMajor);
  const inner = new Set(major.flatMap(({ body }) => body));
  const outer = major.filter(({ title }) => !inner.has(title));
  const titles = outer.map(({ title }) => nameIn(title.text));
  const isDivided = outer.filter(({ isHeading }) => isHeading).length > 1;
  const loose = isDivided
    ? []
    : facts.filter(({ about }) => !about.some((name) => titles.includes(name)));
  const labelled = loose.filter(
    ({ text, row }) => row || text.split(" ").length <= MAX_VALUE_WORDS,
  );
  return [...new Set([...labelled.map(({ label }) => label), ...titles])].filter(Boolean);
}

/** The main content, or the open dialog, as what a question may ask for. */
export function readContent(): PageContent {
  const all = readRegions().content.flatMap((line) => snippetsOf(line, document.body));
  const main =
    all.find(({ source }) => source.closest("h1")) ??
    all.find(({ line }) => line.kind === "heading");
  // Breadcrumbs and a toolbar may be in `main` too, above its title.
  const start = main ? all.indexOf(main) : 0;
  const snippets = all.filter(({ source }, at) => at >= start || !source.closest("nav, header"));
  const rows = snippets.filter(({ line }) => line.kind === "row");
  const texts = snippets.filter(({ line }) => line.kind !== "row");
  const titled = titledIn(snippets);

  const looks = new Map<Snippet, string[]>();
  for (const { title, body } of titled.filter(({ isHeading }) => !isHeading)) {
    for (const each of body) looks.set(each, [...(looks.get(each) ?? []), title.text]);
  }
  const titlesOf = (snippet: Snippet) => looks.get(snippet) ?? [];
  const facts = [...factsIn(texts, titlesOf), ...factsInRows(rows)];

  return {
    title: main?.text ?? plain(document.title),
    parts: partsOf(
      titled.filter(({ title }) => title !== main),
      facts,
    ),
    facts,
    sections: [{ title: "", text: textOf(all.slice(start)) }, ...titled.map(toSection)],
    numbered: texts
      .filter(({ text }) => /\d/.test(text))
      .map((each) => ({
        text: each.text,
        source: each.source,
        about: [...titlesOver(each), ...titlesOf(each)],
      })),
    rowsShown: rows.filter(({ line }) => !line.isHeader).length,
  };
}
