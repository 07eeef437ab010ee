import { remembered } from "../../remembered";
import { range, stemOf, wordsIn } from "../../text/words";
import { lexiconFor } from "../lexicon";
import { labelMatcherFor, FITS, withDigits, type Fit } from "./labels";
import { isActionVerb, reworded, speechOf, type Speech } from "./speech";
import { PLACES, type Control } from "./types";

export type Match = {
  control: Control;
  fit: Fit;
  /** How many of the words its name accounts for, and how many its row or group does. */
  inName: number;
  inRow: number;
  /** Where its name begins among the words. */
  from: number;
};

/** Words as a row's are compared: in the singular, and with numbers in digits. */
export const keysOf = (words: string[], { lexicon }: Speech) =>
  withDigits(words, lexicon).map(stemOf);

export const isPadding = (word: string, { lexicon, nouns, joiners }: Speech) =>
  lexicon.isSmall(word) ||
  lexicon.answers.prepositions.has(word) ||
  joiners.has(word) ||
  nouns.has(word) ||
  nouns.has(stemOf(word));

export const labelsOf = ({ name, aliases = [] }: Control) => [name, ...aliases];

export const isOfKind = (control: Control, kind?: string) =>
  kind === "column"
    ? !!control.column
    : (control.kind === "search" ? "field" : control.kind) === kind;

/** A part of a name must not hide what the control does, or be about another thing. */
function misleads(control: Control, name: string[], rest: string[], speech: Speech): boolean {
  const own = reworded(wordsIn(control.name));
  const isThing = (word = "") =>
    speech.nouns.has(word) && !speech.kinds.some(([, nouns]) => nouns.has(word));
  const acts = control.kind === "button" || control.kind === "menuitem";
  // "add item" is not "Add card", and "draft" is not "Send draft".
  const isOtherThing =
    (own.some(isThing) || (acts && isActionVerb(own[0]))) &&
    rest.some((word) => isThing(word) && !own.includes(word));
  // "approve" is not "Approve all", and an item of a menu begins with what it does.
  const isWider =
    acts && own.some((word) => speech.lexicon.amounts.has(word) && !reworded(name).includes(word));
  const lacksVerb =
    control.kind === "menuitem" && !control.opens && !reworded(name).includes(own[0] ?? "");
  return (
    isOtherThing ||
    isWider ||
    lacksVerb ||
    (acts && isActionVerb(own[0]) && !reworded(name).some(isActionVerb))
  );
}

/** The controls whose name, perhaps with their row or group, accounts for every word that matters. */
export function matchControls(words: string[], controls: Control[], speech: Speech): Match[] {
  if (!controls.length) return [];
  const matchLabels = labelMatcherFor([...new Set(controls.flatMap(labelsOf))], speech.lexicon);
  const keysIn = remembered((text: string) => keysOf(wordsIn(text), speech));
  const textsAround = ({ context = [], group = "" }: Control) => [...context, group];
  let aroundAny: Set<string> | undefined;
  const isAroundAny = (key: string) =>
    (aroundAny ??= new Set([...new Set(controls.flatMap(textsAround))].flatMap(keysIn))).has(key);

  /** With `verb`, the name also has that many first words: "add" the lamp "to the cart". */
  function namedBy(from: number, to: number, verb = 0): Match[] {
    const name = [...words.slice(0, verb), ...words.slice(from, to)];
    const rest = [...words.slice(verb, from), ...words.slice(to)];
    // What follows "on" is the row, and the last word of "sign in" joins nothing.
    const isCutOff = to < words.length && speech.joiners.has(words[words.length - 1]);
    if (isCutOff || (!verb && words.slice(0, from).some(speech.joiners.has))) return [];
    // A last letter is a name in "size M".
    const isLetter = to === words.length && name.join("").length === 1;
    if (rest.length && name.every(speech.lexicon.isSmall) && !isLetter) return [];
    // "music and travel" are two names, and not one with its neighbour.
    if (
      rest.length &&
      [from - 1, from, to - 1, to].map((at) => words[at]).some(speech.lexicon.alternatives.has)
    )
      return [];
    const meaningful = rest.filter((word) => !isPadding(word, speech));
    const needed = keysOf(meaningful, speech);
    if (!needed.every(isAroundAny)) return [];

    const fits = matchLabels(name);
    const inName = name.filter((word) => !speech.lexicon.isSmall(word)).length;
    return (fits.size ? controls : []).flatMap((control) => {
      const fit = FITS.find((each) => labelsOf(control).some((label) => fits.get(label) === each));
      if (!fit || (verb && fit !== "whole")) return [];
      const around = textsAround(control).flatMap(keysIn);
      if (!needed.every((key) => around.includes(key))) return [];
      const isUnclear = fit !== "whole" && misleads(control, name, rest, speech);
      return { control, fit: isUnclear ? "slip" : fit, inName, inRow: needed.length, from };
    });
  }

  const matches = range(0, words.length).flatMap((from) => [
    ...range(from + 1, words.length + 1).flatMap((to) => namedBy(from, to)),
    ...(from > 1 && isActionVerb(words[0]) ? namedBy(from, words.length, 1) : []),
  ]);
  // "the name field" is not the Name column.
  const kind = speech.kinds.find(([, nouns]) => words.some(nouns.has))?.[0];
  const ofKind = matches.filter(({ control }) => isOfKind(control, kind));
  const isOwnWord = matches.some(({ fit, inName }) => fit === "whole" && inName === words.length);
  return ofKind.length && !isOwnWord ? ofKind : matches;
}

const isText = ({ kind }: Control) => kind === "heading" || kind === "cell";

/** The best match, with all that nothing tells apart from it. */
export function bestOf(matches: Match[]): Match[] {
  const compare = (a: Match, b: Match) =>
    Number(a.fit === "slip") - Number(b.fit === "slip") ||
    a.inRow - b.inRow ||
    FITS.indexOf(a.fit) - FITS.indexOf(b.fit) ||
    b.inName - a.inName ||
    Number(isText(a.control)) - Number(isText(b.control)) ||
    PLACES.indexOf(a.control.place) - PLACES.indexOf(b.control.place);
  const sorted = [...matches].sort((a, b) => compare(a, b) || a.from - b.from);
  const [best] = sorted;
  const tied = sorted.filter((each) => best && !compare(best, each));
  return tied.filter(
    (each, at) => tied.findIndex(({ control }) => control === each.control) === at,
  );
}

/** The items that a value names best, as "manager" does Managers. With `slips`, a misspelt one too. */
export function itemsNamed<Item>(
  text: string,
  items: Item[],
  controlOf: (item: Item) => Partial<Control>,
  slips = true,
): Item[] {
  const exact = items.filter((item) => controlOf(item).name === text);
  if (exact.length) return exact;
  const words = wordsIn(text);
  const controls = items.map((item, at): Control => {
    const { kind = "option", name = "", aliases, group } = controlOf(item);
    return { id: `${at}`, kind, name, aliases, group, place: "front" };
  });
  return bestOf(matchControls(words, controls, speechOf(lexiconFor(words))))
    .filter(({ fit }) => slips || fit !== "slip")
    .flatMap(({ control }) => items[Number(control.id)] ?? []);
}
