import { range, wordsOf, wordsIn } from "../../../text/words";
import { isBreak } from "../../clause";
import { isQuantity } from "../../numbers";
import { isQuoted } from "../../request";
import { isSure } from "../find";
import { itemsNamed, labelsOf } from "../match";
import { isChoice, isSwitch, nearest, takesNumber, takesProse, takesText } from "../roles";
import { isCalled, mentions, reworded } from "../speech";
import type { Control } from "../types";
import { closedMenus, lookingIn } from "./look";
import { choosing, optionsAmong } from "./press";
import { textIn } from "./text";
import type { Plan, Planner, Situation } from "./types";

const same = (control: Control) => control;

/** Each group of choices as one control of its name, as Size is for Small and Large. */
function groupsAmong(all: Control[]): Control[] {
  const firsts = all.filter(isChoice).reverse();
  return [...new Map(firsts.map((each) => [each.group, each]))].flatMap(([name, first]) =>
    name ? { ...first, name, aliases: undefined, context: undefined, group: name } : [],
  );
}

const opensCalendar = (control: Control) => control.kind === "button" && isCalled(control, "date");

const holdsValue = (control: Control) =>
  takesText(control) || control.kind === "select" || control.kind === "slider";

/** "set first name to Ada and last name to King" must not make all of that the first name. */
function runsIntoAnother({ clause, text, all, speech }: Situation): boolean {
  const { words, lexicon } = clause;
  const names = all.filter(holdsValue).flatMap(labelsOf).map(wordsIn);
  const isLink = (at: number) => lexicon.connectors.has(words[at]) || isBreak(clause, at);
  const isAt = (name: string[], at: number) => name.every((word, i) => word === words[at + i]);
  if (!text) return false;
  return range(text.from + 1, text.to)
    .filter((at) => isLink(at) && !isQuoted(clause, at))
    .some((link) => {
      const next = range(link, text.to).find(
        (at) =>
          !lexicon.isSmall(words[at]) &&
          !lexicon.pageVerbs.has(words[at]) &&
          !lexicon.connectors.has(words[at]),
      );
      const endsHere = (name: string[]) =>
        isAt(name, link - name.length) && speech.joiners.has(words[link - name.length - 1]);
      return names.some((name) => name.length > 0 && (endsHere(name) || isAt(name, next ?? -1)));
    });
}

/** Enters the text in the target. Prose keeps its last words, such as "again" or "thank you". */
function entering(situation: Situation, plan: Plan, target?: Control): Plan {
  const { clause, text, phrase, spoken, verb } = situation;
  if (!text || !target || !takesText(target)) return plan;
  const isLast = phrase.endsWith("{text}");
  if (isLast && verb !== "type" && !takesProse(target)) return plan;
  const dictation = isLast ? { ...text, to: clause.words.length } : text;
  const request = { ...plan.request, text: textIn(clause, dictation, spoken) };
  return { ...plan, request, dictation: isLast && !takesProse(target) ? undefined : dictation };
}

/** Whether "price 20" or "the name is wrong" gives a value, and is no remark or name of something else. */
function givesValue({ verb, clause, said, spoken }: Situation, target: Control): boolean {
  if (clause.negations.length && !takesProse(target)) return false;
  if (target.options)
    return itemsNamed(said, target.options, (name) => ({ name }), false).length > 0;
  if (clause.mood === "question" && clause.lexicon.questions.lengthAt(clause.words, 0))
    return false;
  if (verb === "tell") return !mentions(wordsIn(said)[0], "remark");
  // "the price to 249" goes on from an earlier verb.
  if (clause.lexicon.answers.prepositions.has(wordsIn(said)[0])) return false;
  const isInList = wordsOf(clause.text).length > clause.words.length;
  const isNumber = isQuantity(wordsIn(said)[0] ?? "", clause.lexicon);
  return (
    isInList ||
    (takesNumber(target) ? isNumber : /^\p{Lu}|[\d@]/u.test(said) && (!spoken || takesText(target)))
  );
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
  if (!target || targets[0]?.by || runsIntoAnother(situation)) return undefined;

  const request = { action: groups.includes(target) ? "choose" : "set", text: said } as const;
  if (isOrder) return entering(situation, { request, targets }, target);
  // With no verb, half a name is too little, and a button is no field.
  const isField = holdsValue(target) || groups.includes(target) || verb === "tell";
  if (!isField || !isSure(targets) || (verb === "pair" && targets[0]?.inRow)) return undefined;
  if (!givesValue(situation, target)) return undefined;
  const isWhole = targets[0]?.fit === "whole";
  const certainty = isWhole || verb === "tell" ? "likely" : "doubtful";
  return entering(situation, { request, targets, certainty }, target);
};

/** "make it a double": the choice is named, and what it is for is not. */
export const planMake: Planner = ({ said, all, find }) => {
  const targets = find(wordsIn(said), [...all.filter(isChoice), ...optionsAmong(all)]);
  if (isSure(targets)) return { ...choosing(targets), certainty: "likely" };
  const selects = closedMenus(all).filter(({ opens }) => opens === "list");
  return lookingIn(selects, "choose", said);
};

/** "type hello in note", "clear note", and "type hello" for the one field that it can mean. */
export const planType: Planner = (situation) => {
  const { words, said, all, find, control, verb, clause, withVerb, from } = situation;
  const fields = all.filter(takesText);
  const request = { action: "type", ...(verb === "type" && { text: said }) } as const;
  if (control) {
    const targets = find(words, fields);
    const button =
      targets[0]?.fit === "whole" ? [] : withVerb(clause.words.slice(from, control.to));
    if (verb === "clear" && isSure(button))
      return { request: { action: "choose" }, targets: button };
    if (!targets.length || runsIntoAnother(situation)) return undefined;
    return entering(situation, { request, targets }, targets[0]?.control);
  }
  const inFront = fields.filter(({ place }) => place === "front");
  const [only] =
    [fields.filter(({ focused }) => focused), inFront].find((each) => each.length === 1) ?? [];
  return only && entering(situation, { request: { ...request, control: only.id } }, only);
};

/** "increase red", and "lower the volume by ten". */
export const planNudge: Planner = ({ verb, words, text, said, all, find }) => {
  const targets = find(words, all.filter(takesNumber));
  const action = verb === "increase" ? verb : "decrease";
  return targets.length ? { request: { action, ...(text && { text: said }) }, targets } : undefined;
};

const pointing = (controls: Control[]) =>
  controls.map((control) => ({ control, fit: "whole" as const, inName: 0, inRow: 0, from: 0 }));

/** "save it": a button of that name, or else the one that sends the form. */
export const planSubmit: Planner = ({ clause, all, find }) => {
  const buttons = all.filter(({ kind, position }) => kind === "button" && !position);
  const verb = clause.words.filter((word) => mentions(word, "submit"));
  const named = find(verb, buttons).filter(({ fit }) => fit === "whole" || fit === "start");
  const sending = nearest(
    buttons.filter(({ submits }) => submits),
    same,
  );
  const saving = sending.filter((each) => isCalled(each, "submit"));
  const targets = named.length ? named : pointing(saving.length ? saving : sending);
  return targets.length
    ? { request: { action: "press" }, targets, certainty: "likely" }
    : undefined;
};

/** "reply saying thanks" */
export const planSend: Planner = (situation) => {
  const prose = situation.all.filter(takesProse);
  const boxes = prose.filter((each) => isCalled(each, "message"));
  const targets = pointing(nearest(boxes, same));
  const plan: Plan = { request: { action: "send" }, targets, certainty: "likely" };
  return targets.length ? entering(situation, plan, targets[0]?.control) : undefined;
};

/** "add a task called laundry" */
export const planCreate: Planner = (situation) => {
  const { words, said, clause, from, find } = situation;
  const starters = situation.all.filter(({ kind }) => /^(button|link|field)$/.test(kind));
  const targets = find([...reworded(clause.words.slice(from, from + 1)), ...words], starters);
  if (!isSure(targets) || targets[0]?.inRow) return undefined;
  return { request: { action: "create", text: said }, targets, dictation: situation.text };
};
