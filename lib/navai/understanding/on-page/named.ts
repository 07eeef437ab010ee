import { wordsIn } from "../../text/words";
import { readClause, type Clause } from "../clause";
import { inAnyLanguage } from "../lexicon";
import { ordinalIn } from "../numbers";
import { placeIn } from "../place";
import { commandsIn } from "./commands";
import { keysOf, labelsOf } from "./match";
import { isChoice } from "./roles";
import { reworded, speechOf } from "./speech";
import type { Control } from "./types";

/** What using a control would do: the words that it `enters`, or the state that it `turns` to. */
export type Effect = { enters?: string; turns?: boolean };

/** A value or a choice may be said `loosely`: "managers" for Manager, and "edit" for Update. */
function mentions({ words, lexicon }: Clause, text?: string, loosely = false): boolean {
  const keys = (all: string[]) => (loosely ? keysOf(reworded(all), speechOf(lexicon)) : all);
  const [said, wanted] = [keys(words), keys(wordsIn(text))];
  return wanted.length > 0 && wanted.every((key) => said.includes(key) || words.includes(key));
}

/** "rating" names Overall Rating, if no other control of its kind has that word. */
function mentionsOwnWord(clause: Clause, control: Control, all: Control[]): boolean {
  const others = all.filter(({ id, kind }) => id !== control.id && kind === control.kind);
  const shared = new Set(others.flatMap(({ name }) => wordsIn(name)));
  return wordsIn(control.name).some(
    (word) => !shared.has(word) && !clause.lexicon.isFiller(word) && mentions(clause, word),
  );
}

/** Whether the visitor's words ask for this use of this control, which a model has chosen. */
export function asksFor(said: string, control: Control, all: Control[], effect: Effect = {}) {
  const clause = readClause(said);
  const { enters, turns } = effect;
  if (isNoOrder(clause, [...wordsIn(control.name), ...wordsIn(enters)])) return false;
  if (turns !== undefined && wantsState(clause, control, !turns)) return false;
  const holdsValue = !!enters || control.kind === "slider" || turns !== undefined;
  const isNamed =
    names(clause, control, all) || (holdsValue && mentionsOwnWord(clause, control, all));
  if (!enters) return isNamed;

  const isImplied = control.options
    ? !twinsOf(control, all).length
    : control.focused && dictates(clause);
  return mentions(clause, enters, true) && Boolean(isImplied || isNamed);
}

/** "Don't send it" and "what does Send do?" both hold the name. `quoted` words may say anything. */
function isNoOrder({ words, lexicon, core }: Clause, quoted: string[]): boolean {
  const isOwn = (at: number) => !quoted.includes(words[at] ?? "");
  const negates = (at: number) => inAnyLanguage("negations").lengthAt(words, at) > 0;
  const takesBack = (at: number) => lexicon.retractions.lengthAt(words, at) > 0;
  const asks = lexicon.questions.lengthAt(words, core.from) > 0 && isOwn(core.from);
  return asks || words.some((_, at) => isOwn(at) && (negates(at) || takesBack(at)));
}

function wantsState(clause: Clause, { name }: Control, on: boolean): boolean {
  const own = wordsIn(name);
  const words = clause.words.filter((word) => !own.includes(word));
  const verbs = commandsIn(clause).map(({ verb }) => verb);
  if (verbs.includes("turn_on") || verbs.includes("turn_off")) {
    return verbs.includes(on ? "turn_on" : "turn_off");
  }
  return words.some(clause.lexicon[on ? "on" : "off"].has);
}

const dictates = (clause: Clause) => commandsIn(clause).some(({ verb }) => verb === "type");

const twinsOf = (control: Control, all: Control[]) =>
  all.filter(
    ({ id, kind, name }) => id !== control.id && kind === control.kind && name === control.name,
  );

/** "click 2" and "refund number 2" give the number shown on a control, and "go to page 2" does not. */
function saysNumber(clause: Clause, { name, number }: Control, all: Control[]): boolean {
  if (!number) return false;
  const own = wordsIn(name);
  const count = all.filter((each) => each.number).length;
  return commandsIn(clause).some(({ verb, control, speech }) => {
    const said = control && verb !== "pair" ? clause.words.slice(control.from, control.to) : [];
    const afterName = said.slice(own.includes(said[0] ?? "") ? 1 : 0);
    return [said, afterName].some((words) => placeIn(words, count, speech.lexicon) === number);
  });
}

/** Whether the words pick out this control from all those on the page. */
function names(clause: Clause, control: Control, all: Control[]): boolean {
  const { words, lexicon } = clause;
  const isPlace = (place?: number) =>
    !!place && words.some((_, at) => ordinalIn(words, at, lexicon) === place);
  if (saysNumber(clause, control, all)) return true;

  const own = wordsIn(control.name);
  // "Send later" holds all of "Send".
  const outdoes = ({ kind, name }: Control) => {
    const other = wordsIn(name);
    const isLonger = other.length > own.length && own.every((word) => other.includes(word));
    return kind !== "heading" && isLonger && mentions(clause, name);
  };
  const isOffered = isChoice(control) || control.kind === "menuitem";
  const isNamed =
    labelsOf(control).some((label) => mentions(clause, label, isOffered)) && !all.some(outdoes);
  if (isPlace(control.position)) return isNamed || control.kind === "link";

  const twins = twinsOf(control, all);
  const ofOthers = new Set(twins.flatMap(({ context }) => wordsIn(context?.join(" "))));
  const tellsApart = (word: string) =>
    words.includes(word) &&
    !ofOthers.has(word) &&
    !own.includes(word) &&
    !lexicon.isFiller(word) &&
    !lexicon.particles.has(word);
  return isNamed && (!twins.length || wordsIn(control.context?.join(" ")).some(tellsApart));
}
