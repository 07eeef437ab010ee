import { wordsIn } from "../../../text/words";
import { saidIn } from "../../clause";
import { isQuantity } from "../../numbers";
import { isPadding } from "../match";
import { hidesChoices } from "../roles";
import { isActionVerb } from "../speech";
import type { Control, ControlAction } from "../types";
import type { Plan, Situation } from "./types";

/** Each one opens and closes before the visitor's eyes. */
const MAX_MENUS = 6;
const MAX_CHOICE_WORDS = 4;

/** The closed menus and selects that are about the page, and not about one row or column. */
export function closedMenus(all: Control[]): Control[] {
  const closed = all.filter(
    (each) =>
      hidesChoices(each) &&
      !each.column &&
      !(each.position && each.opens !== "list") &&
      !(each.opens === "dialog" && isActionVerb(wordsIn(each.name)[0])),
  );
  const inFront = all.some(({ place }) => place === "front");
  return closed.filter(({ place }) => place === (inFront ? "front" : "main"));
}

/** A request to open each of the menus in turn, until one holds the text. */
export function lookingIn(menus: Control[], action: ControlAction, text: string): Plan | undefined {
  const within = menus.slice(0, MAX_MENUS).map(({ id }) => id);
  return within.length ? { request: { action, text, within }, certainty: "mustLook" } : undefined;
}

/** "choose monospace", where nothing in sight is called that. */
export function lookFor(situation: Situation, action: ControlAction): Plan | undefined {
  const { verb, all, words, clause, control, speech, find, spoken } = situation;
  const meaningful = words.filter((word) => !isPadding(word, speech));
  const isPlace = meaningful.every((word) => isQuantity(word, speech.lexicon));
  // "pick up the kids" picks nothing.
  const isOtherVerb = speech.lexicon.particles.has(words[0]);
  if (isPlace || isOtherVerb || meaningful.length > MAX_CHOICE_WORDS || clause.negations.length)
    return undefined;
  // Something in sight is meant, though it cannot do this.
  if (find(words, all)[0]?.fit === "whole") return undefined;
  const looksInLists = verb === "choose";
  const looksInMenus =
    looksInLists || verb === "press" || (!spoken && (verb === "turn_on" || verb === "turn_off"));
  const menus = closedMenus(all).filter(({ opens }) =>
    opens === "menu" ? looksInMenus : opens === "list" && looksInLists,
  );
  return lookingIn(menus, action === "press" ? "choose" : action, saidIn(clause, control));
}
