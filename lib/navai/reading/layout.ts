import { remembered } from "../remembered";
import type { Snippet } from "./snippets";
import { parentOf } from "./tree";

export type Layout = ReturnType<typeof createLayout>;

/** Bold type stands out as much as type that is this many pixels larger. */
const BOLD_PX = 1.5;

function boxesAround(element: Element | null): Element[] {
  return element ? [element, ...boxesAround(parentOf(element))] : [];
}

/** Tells which snippets share a box, and how they look. */
export function createLayout(snippets: Snippet[]) {
  const contents = new Map<Element, Snippet[]>();
  for (const snippet of snippets) {
    for (const box of boxesAround(snippet.source)) {
      if (!contents.get(box)?.push(snippet)) contents.set(box, [snippet]);
    }
  }
  const styleOf = remembered((source: Element) => getComputedStyle(source));

  return {
    /** The boxes that it is in, the innermost first, each with all that it holds. */
    around: ({ source }: Snippet) =>
      boxesAround(source).map((box) => ({ box, held: contents.get(box) ?? [] })),

    prominenceOf({ source }: Snippet): number {
      const { fontSize, fontWeight } = styleOf(source);
      return parseFloat(fontSize) + (BOLD_PX * (Number(fontWeight) - 400)) / 300;
    },

    isBold: ({ source }: Snippet) => Number(styleOf(source).fontWeight) > 400,

    lookOf: ({ source }: Snippet) =>
      `${source.localName} ${styleOf(source).font} ${styleOf(source).color}`,
  };
}
