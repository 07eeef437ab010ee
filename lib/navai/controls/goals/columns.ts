import { UserFacingError } from "../../functions/errors";
import { itemsNamed } from "../../understanding/on-page/match";
import { hidesChoices, isSwitch } from "../../understanding/on-page/roles";
import { isCalled } from "../../understanding/on-page/speech";
import { waitFor } from "../actions/wait";
import type { Found } from "../found";
import type { Operator } from "../operator";
import { survey } from "../survey";
import { lookInEach } from "./inside";

export const headersNamed = (name: string) =>
  itemsNamed(
    name,
    survey().filter(({ control }) => control.column),
    ({ control }) => control,
    false,
  );

/** Goes by the table's own headers, since a list of columns seldom marks its state for a reader. */
export async function showColumn(text: string, show: boolean, operator: Operator) {
  const { say, perform } = operator;
  const [header] = headersNamed(text);
  if (header && show) return say.column(header.control.name, true);
  if (!header && !show) throw new UserFacingError(say.noColumn(text));

  const toggle = (item: Found) => {
    const action =
      isSwitch(item.control) && item.control.on !== undefined && !isCalled(item.control, "hide");
    return perform(
      item,
      { action: action ? (show ? "turn_on" : "turn_off") : "press" },
      { onlyLooks: true },
    );
  };
  const pick = (items: Found[]) =>
    itemsNamed(
      text,
      items.filter(({ control }) => isSwitch(control)),
      ({ control }) => control,
      false,
    );
  const all = survey().filter(({ control }) => !control.position && !control.column);
  // Elsewhere on the page, a switch of that name is about something else.
  const [inSight] = pick(survey().filter(({ control }) => control.place === "front"));
  const menus = all.filter(({ control }) => hidesChoices(control) && isCalled(control, "columns"));
  let reply = inSight
    ? await toggle(inSight)
    : await lookInEach(menus, { pick, use: toggle, text }, operator);
  if (typeof reply !== "string" && header?.control.opens) {
    const hiders = (items: Found[]) => items.filter(({ control }) => isCalled(control, "hide"));
    reply = await lookInEach(headersNamed(text), { pick: hiders, use: toggle }, operator);
  }
  if (typeof reply !== "string") throw new UserFacingError(say.notInside(text));

  const hasTable = () => survey().some(({ control }) => control.column);
  const followed = await waitFor(() => hasTable() && headersNamed(text).length > 0 === show);
  return followed
    ? say.column((header ?? headersNamed(text)[0])?.control.name ?? text, show)
    : reply;
}
