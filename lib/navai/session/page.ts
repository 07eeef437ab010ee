import type { FunctionOptions } from "../functions/define";
import { createStore, watch } from "../store";

/** `rank` keeps a loan in its place when it is lent anew, so a render alone changes nothing. */
type Loans = {
  actions: { rank: number; name: string; options: FunctionOptions<unknown, unknown> }[];
  context: { rank: number; name: string; value: unknown }[];
};

type Leaving = { from: string | null; until: number };

/** A page that has not changed by then is staying. */
const LEAVING_MS = 10_000;

/** The open page, and what its components lend to the assistant while they are mounted. */
export const page = createStore<Loans & { path: string | null; leaving?: Leaving }>({
  path: null,
  actions: [],
  context: [],
});

/** Returns the function that takes the loan back. */
export function lend<Kind extends keyof Loans>(kind: Kind, loan: Loans[Kind][number]): () => void {
  page.set({ [kind]: [...page.get()[kind], loan].sort((a, b) => a.rank - b.rank) });
  return () => page.set({ [kind]: page.get()[kind].filter((other) => other !== loan) });
}

/** Calls `react` for each new page, until `signal` aborts. Learning the first path is no change. */
export function onPageChange(react: () => void, signal: AbortSignal): void {
  let isKnown = page.get().path !== null;
  const follow = () => (isKnown ? react() : (isKnown = true));
  watch(page, ({ path }) => path, follow, signal);
}

/** Call when the router sets out for another page, so that no step runs on the one being left. */
export const noteDeparture = () =>
  page.set({ leaving: { from: page.get().path, until: Date.now() + LEAVING_MS } });

export function isBeingLeft(): boolean {
  const { path, leaving } = page.get();
  return leaving?.from === path && Date.now() < leaving.until;
}
