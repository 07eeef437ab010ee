import type { ControlVerb } from "../../../languages/on-page/types";
import { range } from "../../../text/words";
import { isSure } from "../find";
import type { Pointed } from "../point";
import { isMenu, isSwitch, takesText } from "../roles";
import { isActionVerb, isCalled, mentions } from "../speech";
import type { Control, ControlAction } from "../types";
import { lookFor } from "./look";
import type { Plan, Planner, Situation } from "./types";

const isPressable = ({ kind }: Control) => kind !== "heading";
const isLink = ({ kind }: Control) => kind === "link";
const folds = (control: Control) =>
  control.expanded !== undefined || (control.kind === "button" && isCalled(control, "toggle"));
const leadsSomewhere = (control: Control) =>
  /^(link|tab|heading|option)$/.test(control.kind) ||
  folds(control) ||
  (control.kind === "button" && (control.on !== undefined || !!control.position));

type Suits = (control: Control) => boolean;

/** What each verb does, to which controls, and to which of a row that is named only by its text. */
export const PRESSES = {
  press: ["press", isPressable],
  choose: ["choose", isPressable, ({ kind }) => kind === "checkbox"],
  open: [
    "open",
    (each) => leadsSomewhere(each) || /^(button|menuitem|select)$/.test(each.kind),
    isLink,
  ],
  go_to: ["open", (control) => leadsSomewhere(control) || takesText(control)],
  scroll_to: ["press", ({ kind }) => kind === "heading"],
  turn_on: ["turn_on", isSwitch, isSwitch],
  turn_off: ["turn_off", isSwitch, isSwitch],
  toggle: ["press", (control) => isSwitch(control) || folds(control)],
  close: ["close", folds, folds],
} satisfies Partial<Record<ControlVerb, [ControlAction, Suits, Suits?]>>;

/** A native select's options, each as a control in the select's group. */
export const optionsAmong = (controls: Control[]) =>
  controls.flatMap((select) =>
    (select.options ?? []).map((name): Control => {
      return { ...select, kind: "option", name, aliases: undefined, group: select.name };
    }),
  );

/** The request that chooses the targets, which may be a native select's options. */
export function choosing(targets: Pointed[]): Plan {
  const { options, name } = targets[0]?.control ?? {};
  return { request: { action: "choose", ...(options && { text: name }) }, targets };
}

const MAX_ACTION_WORDS = 3;

/** "delete the desk lamp" and "mark order 7 as paid", where the action is in that row's menu. */
function inRowMenu({ words, inRow, speech }: Situation): Plan | undefined {
  if (!isActionVerb(words[0])) return undefined;
  // The action may go on after the row, but only from a word such as "as".
  const isLink = (at: number) => mentions(words[at], "as");
  const tails = range(Math.max(words.length - MAX_ACTION_WORDS, 2), words.length - 1).filter(
    isLink,
  );
  for (const end of [words.length, ...tails]) {
    for (const start of range(1, Math.min(MAX_ACTION_WORDS + 1, end))) {
      // In "delete Ada and Grace", Ada is no part of the action.
      if (speech.lexicon.connectors.has(words[start])) return undefined;
      const targets = inRow(words.slice(start, end), isMenu);
      const text = [...words.slice(0, start), ...words.slice(end)].join(" ");
      if (targets.length)
        return { request: { action: "choose", text }, targets, certainty: "likely" };
    }
  }
}

/** Commands that name one control and give it no value. */
export const planPress: Planner = (situation) => {
  const { verb, words, all, clause, from, control, find, withVerb, inRow } = situation;
  const [action, suits, suitsInRow]: [ControlAction, Suits, Suits?] =
    PRESSES[(verb ?? "press") as keyof typeof PRESSES];
  const options = verb === "choose" || action === "press" ? optionsAmong(all) : [];
  const usable = all.filter((each) => suits(each) && (verb || each.kind !== "cell"));
  const named = find(words, [...usable, ...(verb === "scroll_to" ? [] : options)]);
  const [best] = named;

  // A row's link is what "open the second one" means, but not "select the second one".
  const isSettled =
    best?.fit === "whole" && (!best.by || (isLink(best.control) && verb !== "choose"));
  const own = verb && !isSettled ? withVerb(clause.words.slice(from, control?.to)) : [];
  if (own[0] && isSure(own)) {
    // "Disable animations" is a box to check, and "Close ticket" a button to press.
    const keepsAction = own[0].control.expanded !== undefined && suits(own[0].control);
    return { request: { action: keepsAction ? action : "choose" }, targets: own };
  }

  const isWeak = !isSure(named) || best?.control.kind === "cell";
  const ofRow = isWeak && verb && suitsInRow && verb !== "choose" ? inRow(words, suitsInRow) : [];
  const found = ofRow.length ? ofRow : named;
  // A sidebar often has two buttons that do the same.
  const areAlike = found.every(
    ({ control }) =>
      isCalled(control, "toggle") && !control.position && control.name === best?.control.name,
  );
  const targets = areAlike ? found.slice(0, 1) : found;
  const isOption = targets[0]?.control.kind === "option" && targets[0].control.options;
  const direct = isOption ? choosing(targets) : { request: { action }, targets };
  if (isSure(targets)) return direct;
  if (!verb) return inRowMenu(situation);

  const ticked = verb === "choose" && suitsInRow ? inRow(words, suitsInRow) : [];
  if (ticked.length) return choosing(ticked);
  return targets.length ? direct : lookFor(situation, action);
};
