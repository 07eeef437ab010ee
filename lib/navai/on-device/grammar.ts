import { END, type Tokens } from "./tokens";

const OPENINGS = ["open", "go to", "show", "show me", "take me to"].flatMap((verb) => [
  verb,
  `${verb} the`,
  `${verb} my`,
]);

/** Whether the words stop where a name should follow, as "go to the" does. */
export const isUnfinished = (words: string) =>
  OPENINGS.some((opening) => ` ${words}`.endsWith(` ${opening}`));

/** A trie of tokens. Where one of its entries ends, `after` takes over. */
export type Grammar = { next: Map<number, Grammar>; after?: Grammar };

function oneOf(entries: number[][], after?: Grammar): Grammar {
  const root: Grammar = { next: new Map() };
  for (const entry of entries) {
    let node = root;
    for (const token of entry) {
      const child = node.next.get(token) ?? { next: new Map() };
      node.next.set(token, child);
      node = child;
    }
    node.after = after;
  }
  return root;
}

/** Each token that may come next, with what may follow it. */
export function continuations({ next, after }: Grammar): [number, Grammar][] {
  return [...next, ...(after ? continuations(after) : [])];
}

/** Allows one of `names`, alone or after words such as "go to", as the model would write it. */
export function requestGrammar(names: string[], { toTokens }: Tokens): Grammar {
  function spellings(text: string) {
    const lower = text.toLowerCase();
    const capital = text.charAt(0).toUpperCase();
    const forms = new Set([lower, capital + text.slice(1), capital + lower.slice(1)]);
    return [...forms].map((form) => toTokens(` ${form}`));
  }
  const ending = oneOf([[], ...[".", "?", "!"].map(toTokens)], oneOf([[END]]));
  return oneOf([[], ...OPENINGS.flatMap(spellings)], oneOf(names.flatMap(spellings), ending));
}
