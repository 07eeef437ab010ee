import { lexicons } from "./lexicon";
import type { Context } from "./types";

let loading: Promise<Context["ranks"]> | undefined;

/** How rare each word is. It is a download of its own, and requests are read less well without it. */
export function loadRanks(): Promise<Context["ranks"]> {
  const each = () =>
    lexicons().map(async ({ code, loadRanks }) => {
      const stems = await loadRanks?.();
      return [code, stems && new Map(stems.map((stem, rank) => [stem, rank]))];
    });
  return (loading ??= Promise.all(each()).then(Object.fromEntries, () => (loading = undefined)));
}
