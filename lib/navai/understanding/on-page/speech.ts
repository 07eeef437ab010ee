import { CONTROL_LANGUAGES } from "../../languages/on-page";
import type { CommonName, ControlVerb } from "../../languages/on-page/types";
import { expand, toWordList } from "../../text/word-list";
import { wordsIn } from "../../text/words";
import { inAnyLanguage, lexicons, type Lexicon } from "../lexicon";
import { isBlank, parsePhrase, type Part } from "../phrases/parse";
import type { Control } from "./types";

/** One language's words for controls, ready to look up. */
export type Speech = ReturnType<typeof compile>[number];

const toSpan = (part: Part): Part =>
  isBlank(part) ? { ...part, spans: part.field === "control" ? "name" : "text" } : part;

function compile(lexicon: Lexicon) {
  const language = CONTROL_LANGUAGES[lexicon.code];
  if (!language) return [];
  const { phrases, nouns, kinds, joiners, actionVerbs, sameWords, names } = language;
  const templates = (Object.keys(phrases) as ControlVerb[]).flatMap((verb) =>
    phrases[verb].flatMap(expand).map((text) => {
      const phrase = parsePhrase(text, { name: verb });
      return { ...phrase, verb, parts: phrase.parts.map(toSpan) };
    }),
  );
  const same = sameWords.split(",").map((group) => ({
    as: wordsIn(group.split("/")[0]),
    said: toWordList(group.replaceAll("/", ",")),
  }));
  const lists = Object.entries(names).map(([name, list]) => [name, toWordList(list)] as const);
  return [
    {
      lexicon,
      templates,
      kinds: Object.entries(kinds).map(([kind, list]) => [kind, toWordList(list)] as const),
      nouns: toWordList([nouns, ...Object.values(kinds)].join()),
      joiners: toWordList(joiners),
      actionVerbs: toWordList(actionVerbs),
      sameWords: same,
      names: new Map(lists),
    },
  ];
}

let compiled: Speech[] | undefined;
export const speeches = () => (compiled ??= lexicons().flatMap(compile)) as [Speech, ...Speech[]];

export const speechOf = (lexicon: Lexicon) =>
  speeches().find((speech) => speech.lexicon === lexicon) ?? speeches()[0];

// A page's language need not be the visitor's, so the rest asks every language.

export const isActionVerb = (word = "") =>
  speeches().some(({ actionVerbs }) => actionVerbs.has(word));

/** With one wording for each meaning: "Create new user" and "add a user" both come to "add user". */
export function reworded(words: string[]): string[] {
  const groups = speeches().flatMap(({ sameWords }) => sameWords);
  const plain: string[] = [];
  for (let at = 0; at < words.length;) {
    const group = groups.find(({ said }) => said.lengthAt(words, at));
    const isArticle = !group && inAnyLanguage("articles").has(words[at]);
    if (!isArticle) plain.push(...(group?.as ?? words.slice(at, at + 1)));
    at += group?.said.lengthAt(words, at) ?? 1;
  }
  return plain.filter((word, at) => word !== plain[at - 1]);
}

/** Whether the text holds one of the usual names for this thing. With `only`, and nothing more. */
export function mentions(text: string | undefined, thing: CommonName, only = false): boolean {
  const all = wordsIn(text);
  return speeches().some(({ names, lexicon }) => {
    const lengthAt = (at: number) => names.get(thing)?.lengthAt(all, at) ?? 0;
    const isAlone = (at: number) =>
      [...all.slice(0, at), ...all.slice(at + lengthAt(at))].every(lexicon.isFiller);
    return all.some((_, at) => lengthAt(at) > 0 && (!only || isAlone(at)));
  });
}

export const isCalled = ({ name, aliases = [] }: Control, thing: CommonName, only = false) =>
  [name, ...aliases].some((text) => mentions(text, thing, only));
