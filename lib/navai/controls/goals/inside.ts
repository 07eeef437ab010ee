import { UserFacingError } from "../../functions/errors";
import { itemsNamed } from "../../understanding/on-page/match";
import { takesText } from "../../understanding/on-page/roles";
import type { ControlRequest } from "../../understanding/on-page/types";
import { referredBy } from "../../reading/tree";
import { close } from "../actions/close";
import { expand } from "../actions/expand";
import { pressKey } from "../actions/key";
import { type } from "../actions/type";
import { waitFor } from "../actions/wait";
import { isRendered } from "../element/rendered";
import { isRisky } from "../element/risk";
import { holds } from "../element/scopes";
import { isExpanded, valueOf } from "../element/state";
import type { Found } from "../found";
import { openLayers } from "../layers";
import type { Operator } from "../operator";
import { labelOf, namesOf } from "../steps/label";
import { survey } from "../survey";

const MAX_DEPTH = 2;
const CLOSING_MS = 200;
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

const isItem = ({ control }: Found) => control.kind !== "heading" && !takesText(control);

/** Opens it, and gives a function for the controls that it then shows, and one that closes it again. */
export async function openMenu(opener: Found, operator: Operator) {
  const { element, control } = opener;
  const layers = openLayers();
  const before = new Set(survey().map((each) => each.element));
  const isShown = ({ element: other, control: { place } }: Found) =>
    !before.has(other) ||
    (!!control.expanded &&
      (place === "front" || referredBy(element, "aria-controls").some((box) => holds(box, other))));
  const shown = () => survey().filter(isShown);
  if (!control.expanded) await operator.perform(opener, { action: "open" }, { onlyLooks: true });
  const first = (await waitFor(() => shown().find(isItem))) ?? shown()[0];

  async function shut() {
    if (control.expanded) return;
    const isShut = () => isExpanded(element) === false || !first || !isRendered(first.element);
    // Escape must not reach the dialog behind a list that closed by itself.
    if (await waitFor(isShut, CLOSING_MS)) return;
    const layer = openLayers().find(
      (each) => !layers.includes(each) && first && holds(each, first.element),
    );
    if (layer) await close(layer);
    else if (isExpanded(element)) await expand(element, false);
    else if (first) pressKey(first.element, "Escape");
  }
  // What is only fading out would be taken for the next menu's.
  const gone = () =>
    waitFor(() => !!control.expanded || !first || !isRendered(first.element), 2 * CLOSING_MS);
  return { shown, shut: () => shut().then(gone) };
}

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
    const box = isList && shown().find(({ control }) => takesText(control));
    if (!wanted.length && box && search.text) {
      type(box.element, search.text);
      await waitFor(
        () => (wanted = search.pick(shown().filter(isItem))).length,
        items.length ? CLOSING_MS : RESULTS_MS,
      );
    }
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
  const outcome = await lookInEach(
    named ? menus : menus.filter(isSafe),
    {
      text,
      // Unless the menu was named, what only resembles the words is too little.
      pick: (items) => itemsNamed(text, items, ({ control }) => control, !!named),
      use: (item) =>
        perform(item, { action: /^turn_o/.test(action) ? action : "choose" }, { menu: named }),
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
