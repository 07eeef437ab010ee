import type { ControlVerb } from "../../../languages/on-page/types";
import type { Clause } from "../../clause";
import type { Command } from "../commands";
import { createFinder } from "../find";
import { byNumber } from "../point";
import type { PageControls } from "../types";
import * as fields from "./fields";
import * as lists from "./lists";
import { planPress } from "./press";
import { textIn } from "./text";
import type { Plan, Planner } from "./types";

/** "close this" means what is in front, or else the one thing that is open. */
const planClose: Planner = (situation) => {
  const { control, all } = situation;
  if (control) return planPress(situation);
  const [only, another] = all.filter(({ expanded, place }) => expanded && place === "main");
  const isOnly = only && !another && !all.some(({ place }) => place === "front");
  return { request: { action: "close", ...(isOnly && { control: only.id }) } };
};

const PLANNERS: Record<ControlVerb, Planner> = {
  press: planPress,
  open: planPress,
  go_to: planPress,
  scroll_to: planPress,
  choose: planPress,
  turn_on: planPress,
  turn_off: planPress,
  toggle: planPress,
  close: planClose,
  type: fields.planType,
  clear: fields.planType,
  set: fields.planSet,
  tell: fields.planSet,
  pair: fields.planSet,
  make: fields.planMake,
  increase: fields.planNudge,
  decrease: fields.planNudge,
  submit: fields.planSubmit,
  send: fields.planSend,
  create: fields.planCreate,
  search: lists.planSearch,
  filter: lists.planFilter,
  want: lists.planFilter,
  clear_filters: lists.planClearFilters,
  sort: lists.planSort,
  turn_page: lists.planPage,
  page_size: lists.planPageSize,
  show_column: lists.planColumn,
  hide_column: lists.planColumn,
  show_numbers: () => ({ request: { action: "show_numbers" } }),
  hide_numbers: () => ({ request: { action: "hide_numbers" } }),
};

/** What a shown number is for, by the verb that comes with it. */
const WITH_NUMBER = {
  press: "press",
  choose: "choose",
  open: "open",
  close: "close",
  toggle: "press",
  turn_on: "turn_on",
  turn_off: "turn_off",
  type: "type",
  clear: "type",
  set: "set",
} as const;

export function planOf(
  command: Command,
  clause: Clause,
  page: PageControls,
  spoken: boolean,
): Plan | undefined {
  const { verb = "press", speech, control, text } = command;
  const all = page.read();
  const words = control ? clause.words.slice(control.from, control.to) : [];
  const said = text ? textIn(clause, text, spoken) : "";

  const action = WITH_NUMBER[verb as keyof typeof WITH_NUMBER];
  const numbered = action && control ? byNumber(words, all, speech, !!page.asked) : [];
  if (numbered.length) {
    const isAnswer = verb === "press" || verb === "choose" || verb === "open";
    const request = (isAnswer && page.asked) || { action, ...(text && { text: said }) };
    return { request, targets: numbered };
  }
  return PLANNERS[verb]({
    ...command,
    ...createFinder(all, speech),
    clause,
    spoken,
    all,
    words,
    said,
  });
}
