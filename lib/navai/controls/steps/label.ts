import { UserFacingError } from "../../functions/errors";
import type { ControlReplies, NamedKind } from "../../languages/on-page/types";
import { itemsNamed } from "../../understanding/on-page/match";
import { isChoice } from "../../understanding/on-page/roles";
import type { Control } from "../../understanding/on-page/types";
import { ROW } from "../element/row";
import type { Found } from "../found";

/** A longer name is a sentence, and is quoted so that it does not run into the reply. */
const MAX_BARE_WORDS = 4;
const MAX_OPTIONS_TOLD = 12;
const MAX_CHOICES_TOLD = 4;

const KIND_WORDS: Partial<Record<Control["kind"], NamedKind>> = {
  button: "button",
  link: "link",
  tab: "tab",
  checkbox: "checkbox",
  field: "field",
  search: "field",
  slider: "slider",
  heading: "heading",
};

/** "Delete for Apollo" */
export function labelOf(
  { control, row, hasTwins, isAboutRow }: Found,
  say: ControlReplies,
  name = control.name,
) {
  const { context, position, group } = control;
  const own = name.split(" ").length > MAX_BARE_WORDS ? `“${name}”` : name || say.unnamed;
  const title = (hasTwins && !position && group) || context?.[0];
  const isInRow =
    hasTwins ||
    isAboutRow ||
    (!!position && !!row?.matches(ROW) && (control.kind === "checkbox" || !isChoice(control)));
  const needsRow = isInRow && title && /\p{L}/u.test(title) && !control.name.includes(title);
  return needsRow ? say.inRow(own, title) : own;
}

/** What tells the choices apart in words. Nothing where only their numbers do. */
export function labelsApart(choices: Found[], say: ControlReplies): string[] {
  const withKind = ({ control: { name, kind, column } }: Found) => {
    const word = column ? "column" : KIND_WORDS[kind];
    return word ? say.ofKind(name, word) : name;
  };
  const wordings = [choices.map((choice) => labelOf(choice, say)), choices.map(withKind)];
  const distinct = wordings.find((labels) => new Set(labels).size === choices.length);
  return (choices.length <= MAX_CHOICES_TOLD && distinct) || [];
}

export const namesOf = (controls: Partial<Control>[]) =>
  controls.flatMap(({ name }) => name || []).slice(0, MAX_OPTIONS_TOLD);

/** The one item that the text names. Throws rather than guess between two. */
export function pick<Item>(
  text: string,
  items: Item[],
  controlOf: (item: Item) => Partial<Control>,
  refusal: (names: string[]) => string,
): Item {
  const [only, ...others] = itemsNamed(text, items, controlOf);
  if (only && !others.length) return only;
  throw new UserFacingError(refusal(namesOf((only ? [only, ...others] : items).map(controlOf))));
}
