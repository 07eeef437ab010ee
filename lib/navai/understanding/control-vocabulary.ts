import { soundLikeness } from "../text/likeness";
import { soundOfAll } from "../text/sound";
import { wordsIn } from "../text/words";
import type { Clause } from "./clause";
import { lexiconOf } from "./lexicon";
import { commandsIn } from "./on-page/commands";
import { planOf } from "./on-page/plans";
import { optionsAmong, PRESSES } from "./on-page/plans/press";
import { speechOf } from "./on-page/speech";
import type { Control } from "./on-page/types";
import { isBlank } from "./phrases/parse";
import type { Context, Weighed } from "./types";

/** Keeps a second reading's cost the same on a page of any size. */
const MAX_NAMES = 8;
/** Words that sound less like a command than this are talk, however well the model makes it fit. */
const LEAST_LIKENESS = 0.55;

type Verb = keyof typeof PRESSES;

/** Verbs that do the same. The sound must decide between groups, and need not within one. */
const MEANINGS: Verb[][] = [
  ["press", "choose", "open", "go_to", "scroll_to", "toggle"],
  ["turn_on"],
  ["turn_off"],
  ["close"],
];

const nearest = <Item>(items: Item[], likenessOf: (item: Item) => number, most: number) =>
  items
    .map((item) => ({ item, likeness: likenessOf(item) }))
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, most)
    .map(({ item }) => item);

/** The ways to say a verb before a name, in the language that the device hears. */
const openingsOf = (verb: Verb) =>
  speechOf(lexiconOf("en"))
    .templates.filter((each) => each.verb === verb && isBlank(each.parts[each.parts.length - 1]))
    .map(({ parts }) => parts.filter((part) => !isBlank(part)).join(" "));

/** Capitals stay, as the model writes "Apollo" so. Numbers go: a guessed one is a wrong row. */
function byName(controls: Control[]): [string, Control[]][] {
  const named = new Map<string, Control[]>();
  for (const control of [...controls, ...optionsAmong(controls)]) {
    const name = control.name.match(/(?<![\p{L}\d])\p{L}[\p{L}']*/gu)?.join(" ");
    if (name) named.set(name, [...(named.get(name) ?? []), control]);
  }
  return [...named];
}

/** Commands for the open page's controls that the words may have been, the nearest first. */
export function controlVocabulary(clause: Clause, { controls: page }: Context): string[] {
  const { words, negations, refuses, hedged } = clause;
  // A second reading could lose the "don't".
  if (!page || negations.length || refuses || hedged) return [];
  const sound = soundOfAll(words);
  const likenessOf = (command: string) => soundLikeness(sound, soundOfAll(wordsIn(command)));

  function endsLike([name]: [string, Control[]]): number {
    const own = soundOfAll(wordsIn(name));
    return soundLikeness(sound.slice(-own.length), own);
  }

  const commands = nearest(byName(page.read()), endsLike, MAX_NAMES).flatMap(([name, controls]) =>
    MEANINGS.flatMap((verbs) => {
      const suited = verbs.filter((verb) => controls.some(PRESSES[verb][1]));
      const wordings = suited.flatMap(openingsOf).map((opening) => `${opening} ${name}`);
      return nearest(wordings, likenessOf, 1);
    }),
  );
  // "they click delete" was heard well, and is no command.
  const isQuoted = (command: string) => words.join(" ").includes(` ${wordsIn(command).join(" ")}`);
  if (commands.some(isQuoted)) return [];
  const near = commands.filter((each) => likenessOf(each) >= LEAST_LIKENESS);
  return nearest(near, likenessOf, near.length);
}

/** Whether a step uses a control whose name the words only resemble. */
export function isControlSlip(step: Weighed, clause: Clause, { controls: page }: Context): boolean {
  if (!page || step.takesAnyWords) return false;
  const fits = commandsIn(clause).flatMap(
    (command) => planOf(command, clause, page, true)?.targets?.[0]?.fit ?? [],
  );
  return fits.length > 0 && fits.every((fit) => fit === "slip");
}
