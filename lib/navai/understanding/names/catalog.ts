import { paramsOf } from "../../routes/paths";
import type { NavaiRoute } from "../../routes/types";
import { soundOfAll } from "../../text/sound";
import { fold, stemOf, textsOf, wordsOf } from "../../text/words";
import { isAddress } from "../pages/address";
import { gistOf, stemsOf } from "./stems";
import type { Term } from "./types";

type Entry = Pick<NavaiRoute, "name" | "path" | "description" | "synonyms" | "examples">;

export type Catalog = ReturnType<typeof buildCatalog>;

/** The pairs of neighbouring letters in a spelling and in its sound. */
export function pairsOf(key: string, sound: string): Set<string> {
  const text = ` ${key} ${sound.toUpperCase()} `;
  const pairs = new Set<string>();
  for (let at = 1; at < text.length; at++) pairs.add(text.slice(at - 1, at + 1));
  return pairs;
}

export const openingOf = (word: string) => word.slice(0, 3);

export function file<Value>(map: Map<string, Value[]>, keys: Iterable<string>, value: Value) {
  for (const key of new Set(keys)) {
    const values = map.get(key);
    if (values) values.push(value);
    else if (key) map.set(key, [value]);
  }
}

function toTerm(label: string, route: Entry, position: number, isSynonym: boolean): Term {
  const words = textsOf(wordsOf(label));
  const stems = stemsOf(words);
  return {
    position,
    label,
    isSynonym,
    takesParams: paramsOf(route.path).length > 0,
    words,
    stems,
    key: words.join(""),
    gist: gistOf(stems),
    sound: soundOfAll(words),
  };
}

/** Holds places in the list, never the routes, so an equal list can share it. */
export function buildCatalog(routes: readonly Entry[]) {
  const terms = [
    ...routes.map((route, at) => toTerm(route.name, route, at, false)),
    ...routes.flatMap((route, at) => route.synonyms?.map((s) => toTerm(s, route, at, true)) ?? []),
  ];
  const catalog = {
    entries: routes.map(({ name, path, description, synonyms = [], examples = [] }) => {
      return { name, path, description, synonyms: [...synonyms], examples: [...examples] };
    }),
    terms,
    longestKey: terms.reduce((most, { key }) => Math.max(most, key.length), 0),
    mostStems: terms.reduce((most, { stems }) => Math.max(most, stems.length), 0),
    /** Names that would not be read as words, such as "TCP/IP" or an emoji. */
    oddTerms: terms.filter(({ key, label }) => (key ? isAddress(label) : label.trim())),
    pairCounts: [] as number[],
    byKey: new Map<string, Term[]>(),
    byGist: new Map<string, Term[]>(),
    byOpening: new Map<string, Term[]>(),
    /** To places in `terms`. */
    byPair: new Map<string, number[]>(),
    byPath: new Map<string, number[]>(),
    /** From a list's path to the places of its item pages: /orders to /orders/[id]. */
    byList: new Map<string, number[]>(),
    byDescription: new Map<string, number[]>(),
  };
  terms.forEach((term, at) => {
    const pairs = pairsOf(term.key, term.sound);
    catalog.pairCounts.push(pairs.size);
    file(catalog.byPair, pairs, at);
    file(catalog.byKey, [term.key], term);
    file(catalog.byGist, [term.gist], term);
    file(catalog.byOpening, term.stems.map(openingOf), term);
  });
  routes.forEach(({ path, description }, at) => {
    file(catalog.byPath, [pathKey(path)], at);
    if (paramsOf(path).length) file(catalog.byList, [path.replace(/\/[[:][^/]+$/, "")], at);
    file(catalog.byDescription, textsOf(wordsOf(description ?? "")).map(stemOf), at);
  });
  return catalog;
}

export const pathKey = (path: string) => fold(path).replace(/(?<=.)\/$/, "");

const areEqual = (kept: string[], list?: string[]) =>
  kept.length === (list?.length ?? 0) && kept.every((text, at) => text === list?.[at]);

function describes({ entries }: Catalog, routes: readonly Entry[]): boolean {
  return (
    entries.length === routes.length &&
    routes.every(({ name, path, description, synonyms, examples }, at) => {
      const entry = entries[at];
      return (
        entry?.name === name &&
        entry.path === path &&
        entry.description === description &&
        areEqual(entry.synonyms, synonyms) &&
        areEqual(entry.examples, examples)
      );
    })
  );
}

const catalogs = new WeakMap<readonly Entry[], Catalog>();
let latest: Catalog | undefined;

/** Built once per list. Callers may edit a list or rebuild it each time, so contents decide. */
export function catalogOf(routes: readonly Entry[]): Catalog {
  const known = catalogs.get(routes) ?? latest;
  latest = known && describes(known, routes) ? known : buildCatalog(routes);
  catalogs.set(routes, latest);
  return latest;
}
