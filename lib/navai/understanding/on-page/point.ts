import { stemOf, textsOf, wordsOf } from "../../text/words";
import { readNumber, readOrdinal } from "../numbers";
import { bestOf, keysOf, matchControls, type Match } from "./match";
import type { Speech } from "./orders";
import type { Control } from "./types";

/** A match, and whether the words gave a shown number or a place in a list. */
export type Pointed = Match & { by?: "number" | "place" };

const pointedAt = (controls: Control[], by: Pointed["by"]): Pointed[] =>
  controls.map((control) => ({ control, fit: "whole", inName: 0, inRow: 1, by }));

const nth = <Item>(items: Item[], place: number) =>
  items.slice(place > 0 ? place - 1 : -1).slice(0, 1);

const isPadding = (word: string, { lexicon, nouns, joiners }: Speech) =>
  lexicon.isSmall(word) || nouns.has(word) || joiners.has(word);

/** The place that "second" or "last" gives, counted from the end if negative, and the other words. */
function placeIn(words: string[], speech: Speech) {
  const { lexicon } = speech;
  const placeOf = (word: string) => (lexicon.last.has(word) ? -1 : readOrdinal(word, lexicon));
  const at = words.findIndex(placeOf);
  const rest = words.filter(
    (word, other) => other !== at && !(other === at + 1 && speech.nouns.has(word)),
  );
  return { place: placeOf(words[at] ?? ""), rest };
}

/** "7" or "number seven". In answer to "Which one?", also "the second one" or the row's words. */
export function byNumber(
  words: string[],
  controls: Control[],
  speech: Speech,
  isAsked: boolean,
): Pointed[] {
  const numbered = controls.filter(({ number }) => number);
  const at = (wanted?: number) =>
    pointedAt(
      numbered.filter(({ number }) => number === wanted),
      "number",
    );
  const { lexicon } = speech;
  const read = (from: number) =>
    Number(readNumber(words.slice(from).join(" "), { lexicon, joins: false }));
  // "page 2" and "row 2" are not the number 2.
  const start = words.findIndex((word) => !lexicon.isSmall(word) && !lexicon.pointers.has(word));
  // The recogniser may write "for" and "to" for numbers.
  const number = read(start < 0 ? -1 : start) || 0;
  const { place, rest } = placeIn(words, speech);
  const isBarePlace = place && rest.every((word) => isPadding(word, speech));
  if (isAsked && isBarePlace) return at(place < 0 ? numbered.length : place);
  if (number || !isAsked) return at(number);

  const named = byRow(words, numbered, speech);
  return named.length === 1 ? at(named[0]?.control.number) : [];
}

/** A page headed "Projects" lists projects, so "project" adds nothing. "Project 7" lists none. */
export function withoutTopics(words: string[], all: Control[]): string[] {
  const headings = all.filter(
    ({ kind, name, place }) => kind === "heading" && place !== "around" && !/\d/.test(name),
  );
  const topics = new Set(headings.flatMap(({ name }) => textsOf(wordsOf(name)).map(stemOf)));
  return words.filter((word) => !topics.has(stemOf(word)));
}

/** The controls whose row holds every one of the words. */
export function byRow(words: string[], controls: Control[], speech: Speech): Pointed[] {
  const keys = (text: string[]) => keysOf(text, speech);
  const needed = keys(words.filter((word) => !isPadding(word, speech)));
  const holdsAll = ({ context = [] }: Control) => {
    const row = context.flatMap((text) => keys(textsOf(wordsOf(text))));
    return needed.every((key) => row.includes(key));
  };
  const found = needed.length ? controls.filter(holdsAll) : [];
  return found.map((control) => ({ control, fit: "start", inName: 0, inRow: needed.length }));
}

/** "the second one", "the last project" or "delete on the third row". `all` gives the headings. */
export function byPlace(
  words: string[],
  controls: Control[],
  all: Control[],
  speech: Speech,
): Pointed[] {
  const { place, rest } = placeIn(words, speech);
  // "my last order" is the newest, wherever the list has it.
  if (!place || words.some(speech.lexicon.selves.has)) return [];
  const position =
    place > 0 ? place : all.reduce((last, each) => Math.max(last, each.position ?? 0), 0);
  const inRow = controls.filter(
    (control) => control.position === position && control.kind !== "heading",
  );

  const named = withoutTopics(rest, all).filter((word) => !isPadding(word, speech));
  if (!named.length) {
    // "The second tab" is not the second row.
    const kind = speech.kinds.find(([, nouns]) => words.some(nouns.has))?.[0];
    const ofKind = controls.filter(
      (control) => control.kind === kind && control.place !== "around",
    );
    if (kind) return pointedAt(nth(ofKind, place), "place");
    const link = inRow.find(({ kind }) => kind === "link");
    return pointedAt(link ? [link] : inRow, "place");
  }
  const countable = controls.filter(({ kind, place }) => kind !== "heading" && place !== "around");
  const twins = bestOf(matchControls(rest, countable, speech));
  const areListed = twins.some(({ control }) => control.position);
  const found = areListed
    ? twins.filter(({ control }) => control.position === position)
    : nth(twins, place);
  return found.map((match) => ({ ...match, inRow: 1, by: "place" }));
}
