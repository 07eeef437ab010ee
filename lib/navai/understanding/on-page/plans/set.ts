import { wordsIn, wordsOf } from "../../../text/words";
import { isQuantity } from "../../numbers";
import { isSure } from "../find";
import { itemsNamed } from "../match";
import { isChoice, isSwitch, takesNumber } from "../roles";
import { isCalled, mentions } from "../speech";
import type { Control } from "../types";
import { closedMenus, lookingIn } from "./look";
import { choosing, optionsAmong } from "./press";
import { holdsValue, runsIntoAnother, withDictation } from "./type";
import type { Plan, Planner, Situation } from "./types";

/** Each group of choices as one control of its name, as Size is for Small and Large. */
function groupsAmong(all: Control[]): Control[] {
  const firsts = all.filter(isChoice).reverse();
  return [...new Map(firsts.map((each) => [each.group, each]))].flatMap(([name, first]) =>
    name ? { ...first, name, aliases: undefined, context: undefined, group: name } : [],
  );
}

const opensCalendar = (control: Control) => control.kind === "button" && isCalled(control, "date");

/** How sure it is that "price 20" or "the title is long" gives a value, and is no remark. */
function certaintyOf(
  { verb, clause, said, spoken }: Situation,
  target: Control,
): Plan["certainty"] {
  const { words, lexicon, negations, complains } = clause;
  const [first = ""] = wordsIn(said);
  const isQuestion = lexicon.questions.lengthAt(words, 0) > 0 && clause.mood === "question";
  if (negations.length || complains || isQuestion || lexicon.listeners.has(words[clause.core.from]))
    return undefined;
  if (target.options) {
    return itemsNamed(said, target.options, (name) => ({ name }), false).length
      ? "likely"
      : undefined;
  }
  const looksLikeValue = takesNumber(target)
    ? isQuantity(first, lexicon)
    : /^\p{Lu}|[\d@]/u.test(said);
  if (verb === "tell") {
    if (mentions(first, "remark")) return undefined;
    // Any words at all would do for such a field.
    const isFree = target.takes === "text" || target.takes === "prose";
    return isFree && !looksLikeValue && (spoken || target.filled) ? "doubtful" : "likely";
  }
  // "the price to 249" goes on from an earlier verb.
  if (lexicon.answers.prepositions.has(first) || lexicon.auxiliaries.has(first)) return undefined;
  const isInList = wordsOf(clause.text).length > words.length;
  return isInList || (looksLikeValue && (!spoken || holdsValue(target))) ? "likely" : undefined;
}

/** "set room to double", "my country is Canada" and "first name Jane". */
export const planSet: Planner = (situation) => {
  const { verb, words, said, all, find } = situation;
  const isOrder = verb === "set";
  const suits = (each: Control) => holdsValue(each) && (isOrder || each.kind !== "search");
  const groups = groupsAmong(all);
  const others = all
    .filter((each) => !each.column && (isSwitch(each) || !!each.opens || opensCalendar(each)))
    .map((each) => (opensCalendar(each) && each.group ? { ...each, aliases: [each.group] } : each));
  const [own, lesser] = [find(words, [...all.filter(suits)]), find(words, [...groups, ...others])];
  const targets =
    own.length && (own[0]?.fit === "whole" || lesser[0]?.fit !== "whole") ? own : lesser;
  const target = targets[0]?.control;
  if (!target || targets[0]?.by || runsIntoAnother(situation, target)) return undefined;

  const request = { action: groups.includes(target) ? "choose" : "set", text: said } as const;
  if (isOrder) return withDictation(situation, { request, targets }, target);
  // With no verb, half a name is too little, and a button is no field.
  const isField = holdsValue(target) || groups.includes(target) || verb === "tell";
  if (!isField || !isSure(targets) || (verb === "pair" && targets[0]?.inRow)) return undefined;
  const ofValue = certaintyOf(situation, target);
  if (!ofValue) return undefined;
  const isNamed = targets[0]?.fit === "whole" || verb === "tell";
  const certainty = isNamed ? ofValue : "doubtful";
  return withDictation(situation, { request, targets, certainty }, target);
};

/** "make it a double": the choice is named, and what it is for is not. */
export const planMake: Planner = ({ said, all, find }) => {
  const targets = find(wordsIn(said), [...all.filter(isChoice), ...optionsAmong(all)]);
  if (isSure(targets)) return { ...choosing(targets), certainty: "likely" };
  const selects = closedMenus(all).filter(({ opens }) => opens === "list");
  return lookingIn(selects, "choose", said);
};

/** "increase red", and "lower the volume by ten". */
export const planNudge: Planner = ({ verb, words, text, said, all, find }) => {
  const targets = find(words, all.filter(takesNumber));
  const action = verb === "increase" ? verb : "decrease";
  return targets.length ? { request: { action, ...(text && { text: said }) }, targets } : undefined;
};
