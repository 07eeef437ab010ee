import type { Miss } from "../navai";

/** The line that would have led a missed request to its page, and where in the list it goes. */
export function hintFor({ said, name, page }: Miss) {
  const line = name ? `synonyms: [${JSON.stringify(name)}]` : `examples: [${JSON.stringify(said)}]`;
  return { line, entry: page ? `the entry "${page}"` : "the entry of the page that was meant" };
}
