import { asSentence } from "../understanding/page-text/reply";
import type { Section } from "../understanding/page-text/types";
import { isFigure } from "./figures";
import { createLayout, type Layout } from "./layout";
import { isName, nameIn, type Snippet } from "./snippets";

/** A title with all that is under it. */
export type Titled = {
  title: Snippet;
  body: Snippet[];
  isHeading: boolean;
  /** A heading, or in larger type than running text. */
  isMajor: boolean;
  box: Element;
};

/** More than a reply can hold. */
const MAX_SNIPPETS = 200;

/** Text that looks like a title reaches to the next that stands out as much, or its box's end. */
function underLook(title: Snippet, { around, prominenceOf }: Layout): Snippet[] {
  const boxes = around(title).filter(({ held }) => held.length > 1);
  const { held = [] } = boxes.findLast(({ held }) => held[0] === title) ?? boxes[0] ?? {};
  const rest = held.slice(held.indexOf(title) + 1);
  const end = rest.findIndex(
    (each) =>
      each.line.kind === "heading" ||
      (!isFigure(each.text) && prominenceOf(each) >= prominenceOf(title)),
  );
  return end < 0 ? rest : rest.slice(0, end);
}

/** What is under each heading, each question, and each short text that stands out as a title. */
export function titledIn(snippets: Snippet[]): Titled[] {
  const layout = createLayout(snippets);
  const bodies = new Map<Snippet["line"], Snippet[]>();
  for (const snippet of snippets) {
    for (const head of new Set(snippet.under)) {
      if (!bodies.get(head)?.push(snippet)) bodies.set(head, [snippet]);
    }
  }
  const plainSize = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const isLarge = (snippet: Snippet) => layout.prominenceOf(snippet) > plainSize;
  const mayBeTitle = (snippet: Snippet) =>
    isName(snippet.text) &&
    !snippet.source.closest("label") &&
    (isLarge(snippet) || layout.isBold(snippet));

  return snippets.flatMap((title): Titled | [] => {
    const { line, text, isButton } = title;
    if (line.kind === "row" || line.value !== undefined || isButton || isFigure(text)) return [];
    const isHeading = line.kind === "heading" || bodies.has(line);
    const body =
      bodies.get(line) ?? (!isHeading && mayBeTitle(title) ? underLook(title, layout) : []);
    if (!body.length && !line.text.includes("(closed")) return [];
    const own = layout.around(title).find(({ held }) => held.length === body.length + 1);
    return {
      title,
      body,
      isHeading,
      isMajor: isHeading || isLarge(title),
      box: own?.box ?? title.source,
    };
  });
}

/** As it would be read aloud. */
export const textOf = (body: Snippet[]) =>
  body
    .filter(({ isButton }) => !isButton)
    .slice(0, MAX_SNIPPETS)
    .map(({ text }) =>
      asSentence(
        text
          .replace(/[[\]]/g, "")
          .split("|")
          .map((cell) => cell.trim())
          .filter(Boolean)
          .join(", "),
      ),
    )
    .join(" ");

export const toSection = ({ title, body, box }: Titled): Section => ({
  title: nameIn(title.text),
  text: textOf(body),
  source: box,
});
