import type { ControlVerb } from "../../../languages/on-page/types";
import type { Clause } from "../../clause";
import type { Command } from "../commands";
import { createFinder } from "../find";
import { byNumber } from "../point";
import type { PageControls } from "../types";
import { planClearFilters, planFilter, planSearch } from "./filter";
import { planPress } from "./press";
import { planMake, planNudge, planSet } from "./set";
import { planCreate, planSend, planSubmit } from "./submit";
import { planColumn, planPage, planPageSize, planSort } from "./table";
import { textIn } from "./text";
import { planType } from "./type";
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
  type: planType,
  clear: planType,
  set: planSet,
  tell: planSet,
  pair: planSet,
  make: planMake,
  increase: planNudge,
  decrease: planNudge,
  submit: planSubmit,
  send: planSend,
  create: planCreate,
  search: planSearch,
  filter: planFilter,
  want: planFilter,
  clear_filters: planClearFilters,
  sort: planSort,
  turn_page: planPage,
  page_size: planPageSize,
  show_column: planColumn,
  hide_column: planColumn,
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
