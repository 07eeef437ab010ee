import { remembered } from "../../remembered";
import { isBuiltOn, soundsTheSame, spellingLikeness } from "../../text/likeness";
import { stemOf, textsOf, wordsOf } from "../../text/words";
import { readNumber } from "../numbers";
import type { Speech } from "./orders";
import { PLACES, type Control } from "./types";

/** How well words name a control, from the best down. */
export const FITS = ["whole", "start", "slip", "part"] as const;

export type Match = {
  control: Control;
  fit: (typeof FITS)[number];
  /** How many of the words its name accounts for, and how many its row does. */
  inName: number;
  inRow: number;
};

const SLIP_LIKENESS = 0.8;
const MIN_SLIP_LENGTH = 4;

/** Words as they are compared: in the singular, and with "twenty two" as 22. */
export function keysOf(words: string[], { lexicon }: Speech): string[] {
  const { cardinals, scales } = lexicon.numbers;
  const isNumber = (word = "") => cardinals.has(word) || scales.has(word);
  const runs: string[] = [];
  words.forEach((word, at) => {
    runs.push(isNumber(word) && isNumber(words[at - 1]) ? `${runs.pop()} ${word}` : word);
  });
  return runs.map(
    (run) => (isNumber(run.split(" ")[0]) && readNumber(run, { lexicon })) || stemOf(run),
  );
}

const isSlip = (said: string, word: string) =>
  Math.min(said.length, word.length) >= MIN_SLIP_LENGTH &&
  !/\d/.test(said + word) &&
  !isBuiltOn(said, word) &&
  (spellingLikeness(said, word, SLIP_LIKENESS) >= SLIP_LIKENESS || soundsTheSame(said, word));

/** The controls whose name, perhaps with their row, accounts for every word that matters. */
export function matchControls(words: string[], controls: Control[], speech: Speech): Match[] {
  const { lexicon, nouns, joiners } = speech;
  const said = keysOf(words, speech);
  const keysIn = remembered((text: string) => keysOf(textsOf(wordsOf(text)), speech));
  const small = new Set(
    [lexicon.articles, lexicon.smallWords].flatMap(({ entries }) => entries.flat().map(stemOf)),
  );
  // The "in" of "sign in" joins nothing.
  const needed = said.filter(
    (key, at) => !small.has(key) && !nouns.has(key) && !(joiners.has(key) && at < said.length - 1),
  );

  // "add item" is not "Add card", though "the add button" may be.
  const things = said.filter(
    (key) => nouns.has(key) && !speech.kinds.some(([, of]) => of.has(key)),
  );

  const isSaid = (key: string) => said.includes(key);
  const isNear = remembered(
    (key: string) => isSaid(key) || needed.some((word) => isSlip(word, key)),
  );

  function match(control: Control): Match | [] {
    const name = keysIn(control.name);
    // "log in" for "Login".
    const isRespelt =
      name.length > 0 && [said, needed].some((keys) => keys.join("") === name.join(""));
    if (isRespelt) return { control, fit: "whole", inName: said.length, inRow: 0 };

    const meaningful = name.filter((key) => !small.has(key));
    if (!meaningful.some(isNear)) return [];
    const row = (control.context ?? []).flatMap(keysIn);
    const rest = needed.filter((key) => !name.includes(key));
    const slips = rest.filter((key) => !row.includes(key));
    if (!slips.every((key) => [...name, ...row].some((word) => isSlip(key, word)))) return [];

    // A count or a price after the name, as in "Archived 3", need not be said.
    const wanted = meaningful.filter((key, at) => at === 0 || !/^\d+$/.test(key));
    const firstUnsaid = wanted.findIndex((key) => !isNear(key));
    const skipsNone = wanted.slice(firstUnsaid).every((key) => !isSaid(key) || row.includes(key));
    // "next" for "Go to next page", and "select" for "Select row".
    const isPadding = (key: string, at: number) =>
      at ? nouns.has(key) : control.kind === "link" && lexicon.commands.has(key);
    const lacksOnlyPadding =
      wanted.every((key, at) => isSaid(key) || isPadding(key, at)) &&
      needed.some((key) => name.includes(key)) &&
      things.every((key) => name.includes(key));
    const isStart = ((firstUnsaid > 1 && skipsNone) || lacksOnlyPadding) && !slips.length;
    const fit = firstUnsaid < 0 ? (slips.length ? "slip" : "whole") : isStart ? "start" : "part";
    return { control, fit, inName: name.filter(isSaid).length, inRow: rest.length - slips.length };
  }
  return controls.flatMap(match);
}

/** The best match, with all that nothing tells apart from it. */
export function bestOf(matches: Match[]): Match[] {
  const compare = (a: Match, b: Match) =>
    FITS.indexOf(a.fit) - FITS.indexOf(b.fit) ||
    b.inName - a.inName ||
    Number(a.control.kind === "heading") - Number(b.control.kind === "heading") ||
    PLACES.indexOf(a.control.place) - PLACES.indexOf(b.control.place);
  const [best, ...others] = [...matches].sort(compare);
  return best ? [best, ...others.filter((other) => compare(best, other) === 0)] : [];
}
