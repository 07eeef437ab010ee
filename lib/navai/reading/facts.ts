import type { Fact } from "../understanding/page-text/types";
import { cardsIn } from "./cards";
import { isMoney } from "./figures";
import { createLayout } from "./layout";
import { nameIn, titlesOver, type Snippet } from "./snippets";

/** Each value outside a table, with its label. `titlesOf` gives the titles that are no headings. */
export function factsIn(snippets: Snippet[], titlesOf: (snippet: Snippet) => string[]): Fact[] {
  const texts = snippets.filter(({ isButton }) => !isButton);
  const layout = createLayout(texts);
  const factOf = (snippet: Snippet, label: string, text: string): Fact => ({
    label: nameIn(label),
    text,
    about: [...titlesOver(snippet), ...titlesOf(snippet)],
    source: snippet.source,
    prominence: isMoney(text) ? layout.prominenceOf(snippet) : undefined,
  });

  const paired = snippets.flatMap((snippet) => {
    const [label, value] = snippet.pair ?? [];
    if (!label || !value) return [];
    // A term may have further values under it.
    const isTerm = snippet.line.value !== undefined && !snippet.line.label;
    const more = isTerm ? texts.filter(({ under }) => under.includes(snippet.line)) : [];
    return factOf(snippet, label, [value, ...more.map(({ text }) => text)].join(", "));
  });
  const carded = cardsIn(texts, layout).flatMap(({ labels, value, text, box }) => {
    // What follows a price is as often a badge as its label.
    const isPrice = isMoney(text) && texts.indexOf(value) < texts.indexOf(labels[0] ?? value);
    const names = [...(isPrice || !labels.length ? [""] : []), ...labels.map((each) => each.text)];
    return names.map((name) => ({ ...factOf(value, name, text), source: box }));
  });
  return [...paired, ...carded];
}
