import { UserFacingError } from "../../functions/errors";
import { itemsNamed } from "../../understanding/on-page/match";
import { isChoice, takesText } from "../../understanding/on-page/roles";
import type { ControlRequest } from "../../understanding/on-page/types";
import { type } from "../actions/type";
import { waitFor } from "../actions/wait";
import { isRisky } from "../element/risk";
import { valueOf } from "../element/state";
import type { Found } from "../found";
import type { Operator } from "../operator";
import { labelOf, namesOf } from "../steps/label";
import { survey } from "../survey";
import { CLOSING_MS, isItem, openMenu } from "./menu";

const MAX_DEPTH = 2;
/** A list may ask a server for what was typed. */
const RESULTS_MS = 2000;

export type Search = {
  /** Which of a menu's controls are wanted. */
  pick(items: Found[]): Found[];
  /** Uses the one that is, while its menu is open. */
  use(item: Found): Promise<string>;
  /** What to type, where a list has a box that narrows it. */
  text?: string;
};

/** Gives the reply, or else the controls that were there in place of the wanted one. */
async function lookIn(
  opener: Found,
  search: Search,
  operator: Operator,
  depth = 1,
): Promise<string | Found[]> {
  const { shown, shut } = await openMenu(opener, operator);
  try {
    const items = shown().filter(isItem);
    let wanted = search.pick(items);
    const isList = items.every(({ control }) => control.kind === "option");
    const box = isList && shown().find((each) => takesText(each.control) && isSafe(each));
    if (!wanted.length && box && search.text) {
      type(box.element, search.text);
      await waitFor(
        () => (wanted = search.pick(shown().filter(isItem))).length,
        items.length ? CLOSING_MS : RESULTS_MS,
      );
    }
    if (box && search.text && !wanted.length) type(box.element, "");
    const [only, another] = wanted;
    if (only) return another ? wanted : await search.use(only);

    const submenus = items.filter(({ control }) => control.kind === "menuitem" && control.opens);
    for (const submenu of depth < MAX_DEPTH ? submenus.filter(isSafe) : []) {
      const reply = await lookIn(submenu, search, operator, depth + 1);
      if (typeof reply === "string") return reply;
    }
    return items;
  } finally {
    await shut();
  }
}

const isSafe = ({ element, control }: Found) => !isRisky(element, control);

/** Opens each in turn, looks, and closes it again. Gives the reply, or else what the last one held. */
export async function lookInEach(openers: Found[], search: Search, operator: Operator) {
  let held: Found[] = [];
  for (const { control } of openers) {
    const opener = survey().find((each) => each.control.id === control.id);
    const outcome = opener ? await lookIn(opener, search, operator) : [];
    if (typeof outcome === "string") return outcome;
    held = outcome;
  }
  return held;
}

/** Does the request to the item that its text names, in whichever of the menus holds it. */
export async function chooseInside(menus: Found[], request: ControlRequest, operator: Operator) {
  const { action, text = "", within } = request;
  const { say, perform } = operator;
  const [named] = within ? [] : menus;
  const isGuess = (item: Found) =>
    !isChoice(item.control) && !itemsNamed(text, [item], ({ control }) => control, false).length;
  const outcome = await lookInEach(
    named ? menus : menus.filter(isSafe),
    {
      text,
      // Unless the menu was named, what only resembles the words is too little.
      pick: (items) => itemsNamed(text, items, ({ control }) => control, !!named),
      use: (item) =>
        perform(
          item,
          { action: /^turn_o/.test(action) ? action : "choose" },
          { menu: named, isGrave: isGuess(item) },
        ),
    },
    operator,
  );
  if (typeof outcome === "string") {
    const isSelect = named?.control.kind === "select" && named.element.isConnected;
    const value = isSelect && valueOf(named.element);
    // One with no label is called by its value.
    const label = named?.control.name !== named?.control.value && named && labelOf(named, say);
    return label && value && value !== named.control.value ? say.holds(label, value) : outcome;
  }
  const names = namesOf(outcome.map(({ control }) => control));
  throw new UserFacingError(
    named?.control.kind === "select" && names.length
      ? say.oneOf(labelOf(named, say), names)
      : [say.notInside(text), ...(named && names.length ? [say.thereAre(names)] : [])].join(" "),
  );
}
