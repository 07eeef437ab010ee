import { toWordList } from "../../text/word-list";
import type { Lexicon } from "../lexicon";

/** Finds the longest entry of any list at a place, and gives that list's key. */
export function toTable(lists: Record<string, string>) {
  const compiled = Object.entries(lists).map(([key, list]) => ({ key, list: toWordList(list) }));
  return (words: readonly string[], at: number): { key: string; length: number } | undefined =>
    compiled
      .map(({ key, list }) => ({ key, length: list.lengthAt(words, at) }))
      .filter(({ length }) => length)
      .sort((a, b) => b.length - a.length)[0];
}

/** Compiles a language's words when they are first needed. */
export function perLanguage<Compiled>(compile: (lexicon: Lexicon) => Compiled) {
  const known = new Map<Lexicon, Compiled>();
  return (lexicon: Lexicon) => {
    const compiled = known.get(lexicon) ?? compile(lexicon);
    known.set(lexicon, compiled);
    return compiled;
  };
}

export const valueWordsOf = perLanguage(({ values }) => {
  const { signs = {}, zeros = "", currencies = "", units = "", measures = "" } = values ?? {};
  return {
    signAt: toTable(signs),
    unitAt: toTable({ currencies, units, measures }),
    labels: toWordList(values?.addressLabels ?? ""),
    zeros: toWordList(zeros),
  };
});
