import type { FunctionOptions } from "../functions/define";
import { createStore } from "../store";

type Loans = {
  actions: { name: string; options: FunctionOptions<unknown, unknown> }[];
  context: { name: string; value: unknown }[];
};

/** The open page, and what its components lend to the assistant while they are mounted. */
export const page = createStore<Loans & { path: string | null }>({
  path: null,
  actions: [],
  context: [],
});

/** Returns the function that takes the loan back. */
export function lend<Kind extends keyof Loans>(kind: Kind, loan: Loans[Kind][number]): () => void {
  page.set({ [kind]: [...page.get()[kind], loan] });
  return () => page.set({ [kind]: page.get()[kind].filter((other) => other !== loan) });
}

/** Resolves once another page has rendered, so that its actions are there, or after `ms`. */
export function pageChange(from: string | null, ms: number): Promise<void> {
  if (from === null || page.get().path !== from) return Promise.resolve();
  return new Promise((resolve) => {
    const finish = () => {
      clearTimeout(timer);
      unsubscribe();
      resolve();
    };
    const timer = setTimeout(finish, ms);
    const unsubscribe = page.subscribe(() => page.get().path !== from && finish());
  });
}
