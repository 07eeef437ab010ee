import { range, wordsIn } from "../../../text/words";
import { isSure } from "../find";
import { isPadding } from "../match";
import { withoutTopics } from "../point";
import { isChoice } from "../roles";
import { isCalled, mentions } from "../speech";
import type { Control } from "../types";
import { closedMenus, lookingIn } from "./look";
import { choosing, optionsAmong } from "./press";
import type { Planner } from "./types";

const isSearchBox = ({ kind }: Control) => kind === "search";
const isInList = ({ position, column }: Control) => !!position || !!column;

/** "search for lamps", and "search orders for lamps". */
export const planSearch: Planner = (situation) => {
  const { verb, control, words, said, all, find, withVerb, clause, from, phrase } = situation;
  const boxes = all.filter(isSearchBox);
  const request = { action: "search", text: said } as const;
  // "find the lamp" may as well be about a record.
  const saysSearch = mentions(phrase, "search") || verb !== "search";
  if (!control && boxes.length) return { request, certainty: saysSearch ? "likely" : "mustLook" };
  if (!control) {
    const button = all.find(
      (each) => each.kind === "button" && each.place === "main" && isCalled(each, "search", true),
    );
    return button && saysSearch ? { request: { ...request, control: button.id } } : undefined;
  }
  const named = find(words, boxes);
  const targets = isSure(named) ? named : withVerb(clause.words.slice(from, control.to));
  return targets[0] && isSearchBox(targets[0].control) ? { request, targets } : undefined;
};

/** "only show books" and "filter by status paid". A mere wish opens no menu that it does not name. */
export const planFilter: Planner = (situation) => {
  const { verb, said, spoken, all, find, speech, phrase } = situation;
  const certainty = verb !== "want" ? "named" : spoken ? "doubtful" : "likely";
  const outside = all.filter((each) => !isInList(each) || /^(option|tab|radio)$/.test(each.kind));
  const inSight = outside.filter(
    (each) =>
      isChoice(each) || (verb === "filter" && each.kind === "link" && each.place === "main"),
  );
  const given = wordsIn(said);
  const words = withoutTopics(given, all).filter((word) => !isPadding(word, speech));
  for (const each of [given, words]) {
    const targets = find(each, [...inSight, ...optionsAmong(outside)]);
    if (isSure(targets) && !targets[0]?.by) return { ...choosing(targets), certainty };
  }

  const isAboutView = (each: Control) =>
    isCalled(each, "columns") || isCalled(each, "pageSize") || isCalled(each, "sort");
  const menus = closedMenus(all).filter((each) => !isAboutView(each));
  const folded = all.filter(
    ({ expanded, opens }) => expanded === false && !opens && verb === "filter",
  );
  // The menu's name may come before the value, or after it.
  const splits = (all: string[]) =>
    range(1, all.length).map((at) => [all.slice(0, at), all.slice(at)]);
  for (const sides of [...splits(words), ...splits(given)]) {
    for (const [name = [], value = []] of [sides, [...sides].reverse()]) {
      const targets = find(name, [...menus, ...folded]);
      const request = { action: "choose", text: value.join(" ") } as const;
      if (isSure(targets)) return { request, targets, certainty };
    }
  }
  if (verb === "want") return undefined;
  // A list's filters stand just before it.
  const start = all.findIndex(isInList);
  const before = menus.filter((each) => all.indexOf(each) < start).reverse();
  const looking = words.length ? lookingIn(before, "choose", words.join(" ")) : undefined;
  return looking ?? (mentions(phrase, "filter") ? planSearch(situation) : undefined);
};

export const planClearFilters: Planner = ({ all, find, clause, control, words }) => {
  const buttons = all.filter((each) => /^(button|link|option|menuitem)$/.test(each.kind));
  const named = find(clause.words.slice(clause.core.from, clause.core.to), buttons);
  const [usual] = buttons.filter((each) => isCalled(each, "clearFilters", true) && !each.submits);
  const mayFilter = all.some((each) => isInList(each) || isSearchBox(each));
  if (control ? isSure(named) : named[0]?.fit === "whole")
    return { request: { action: "press" }, targets: named };
  if (control) {
    const targets = find(words, closedMenus(all));
    return isSure(targets) ? { request: { action: "choose", text: "clear" }, targets } : undefined;
  }
  return usual && mayFilter ? { request: { action: "press", control: usual.id } } : undefined;
};
