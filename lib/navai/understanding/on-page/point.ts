import { stemOf, wordsIn } from "../../text/words";
import { isSmallWord } from "../names/stems";
import { isQuantity } from "../numbers";
import { placeIn, placeOf } from "../place";
import { bestOf, isOfKind, isPadding, keysOf, matchControls, type Match } from "./match";
import { isMenu } from "./roles";
import { mentions, type Speech } from "./speech";
import type { Control } from "./types";

/** A match, and whether the words gave a shown number or a place in a list. */
export type Pointed = Match & { by?: "number" | "place" };

const pointedAt = (controls: Control[], by: Pointed["by"]): Pointed[] =>
  controls.map((control) => ({ control, fit: "whole", inName: 0, inRow: 1, from: 0, by }));

const nth = <Item>(items: Item[], place: number) =>
  items.slice(place > 0 ? place - 1 : -1).slice(0, 1);

/** The place that "second" or "last" gives, negative from the end, its noun and the other words. */
function splitAtPlace(words: string[], { lexicon, nouns }: Speech) {
  // Not the "second" of "one second".
  const isCounted = (word = "") =>
    lexicon.one.has(word) || lexicon.numbers.cardinals.get(word) === 1;
  const at = words.findIndex((word, at) => placeOf(word, -1, lexicon) && !isCounted(words[at - 1]));
  const noun = words.slice(at + 1, at + 2).filter(nouns.has);
  const rest = [...words.slice(0, at), ...words.slice(at + 1 + noun.length)];
  return { place: placeOf(words[at] ?? "", -1, lexicon), noun, rest };
}

/** "7" or "number seven". In answer to "Which one?", also "the second one" or the row's words. */
export function byNumber(
  words: string[],
  controls: Control[],
  speech: Speech,
  isAsked: boolean,
): Pointed[] {
  const { lexicon } = speech;
  const numbered = controls.filter(({ number }) => number);
  const at = (wanted?: number) =>
    pointedAt(
      numbered.filter(({ number }) => number === wanted),
      "number",
    );
  const isOrdinal = !!splitAtPlace(words, speech).place;
  // Unasked, every control has a number, and "the second one" means the second row.
  const place = isOrdinal && !isAsked ? undefined : placeIn(words, numbered.length, lexicon);
  if (place || !isAsked) return place ? at(place) : [];

  // "page 2" does not mean the row that happens to hold a 2.
  const namesRow = words.some((word) => !isPadding(word, speech) && !isQuantity(word, lexicon));
  const inRow = namesRow ? byRow(words, numbered, speech) : [];
  const named = inRow.length ? inRow : byPlace(words, numbered, controls, speech);
  return named.length === 1 ? at(named[0]?.control.number) : [];
}

/** A page headed "Projects" lists projects, so "project" adds nothing. "Project 7" lists none. */
export function withoutTopics(words: string[], all: Control[]): string[] {
  const headings = all.filter(
    ({ kind, name, place, column }) =>
      kind === "heading" && !column && place !== "around" && !/\d/.test(name),
  );
  const topics = new Set(headings.flatMap(({ name }) => wordsIn(name).map(stemOf)));
  return words.filter((word) => isSmallWord(word) || !topics.has(stemOf(word)));
}

/** The controls whose row holds every one of the words. */
export function byRow(words: string[], controls: Control[], speech: Speech): Pointed[] {
  const keys = (text: string[]) => keysOf(text, speech);
  const needed = keys(words.filter((word) => !isPadding(word, speech)));
  const holdsAll = ({ context = [] }: Control) => {
    const row = context.flatMap((text) => keys(wordsIn(text)));
    return needed.every((key) => row.includes(key));
  };
  const found = needed.length ? controls.filter(holdsAll) : [];
  return found.map((control) => ({
    control,
    fit: "start",
    inName: 0,
    inRow: needed.length,
    from: 0,
  }));
}

/** "the second one", "the last project" or "delete on the third row". `all` gives the headings. */
export function byPlace(
  words: string[],
  controls: Control[],
  all: Control[],
  speech: Speech,
): Pointed[] {
  const { place, noun, rest } = splitAtPlace(words, speech);
  // "my last order" is the newest, wherever the list has it.
  if (!place || words.some(speech.lexicon.selves.has)) return [];
  // "the last page" is no row, except in a list of pages.
  if (withoutTopics(noun, all).some(speech.lexicon.views.has)) return [];
  const position =
    place > 0 ? place : all.reduce((last, each) => Math.max(last, each.position ?? 0), 0);
  const inRow = controls.filter(
    (control) => control.position === position && control.kind !== "heading",
  );

  const named = withoutTopics(rest, all).filter((word) => !isPadding(word, speech));
  if (!named.length) {
    // "The second tab" is not the second row.
    const kind = speech.kinds.find(([, nouns]) => words.some(nouns.has))?.[0];
    const ofKind = controls.filter((each) => isOfKind(each, kind) && each.place !== "around");
    if (kind) return pointedAt(nth(ofKind, place), "place");
    // In "the menu of the first row", the noun picks among what the row has.
    const menus = mentions(rest.join(" "), "menu") ? inRow.filter(isMenu) : [];
    const own = inRow.find(({ kind }) => kind === "link" || kind === "option");
    const others = inRow.filter(({ kind }) => kind !== "cell");
    return pointedAt(menus.length ? menus : own ? [own] : others, "place");
  }
  const countable = controls.filter(({ kind, place }) => kind !== "heading" && place !== "around");
  const twins = bestOf(matchControls(rest, countable, speech));
  const areListed = twins.some(({ control }) => control.position);
  const found = areListed
    ? twins.filter(({ control }) => control.position === position)
    : nth(twins, place);
  return found.map((match) => ({ ...match, inRow: 1, by: "place" }));
}
