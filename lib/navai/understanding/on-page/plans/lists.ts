import { range, wordsIn } from "../../../text/words";
import { readNumber, readOrdinal } from "../../numbers";
import { isSure } from "../find";
import { isPadding } from "../match";
import { pagerOf } from "../pager";
import { withoutTopics } from "../point";
import { hidesChoices, isChoice } from "../roles";
import { isCalled, mentions } from "../speech";
import type { Control } from "../types";
import { closedMenus, lookingIn } from "./look";
import { choosing, optionsAmong } from "./press";
import type { Planner } from "./types";

const isSearchBox = ({ kind }: Control) => kind === "search";
const isInList = ({ position, column }: Control) => !!position || !!column;

/** "search for lamps", and "search orders for lamps". */
export const planSearch: Planner = ({
  control,
  words,
  said,
  all,
  find,
  withVerb,
  clause,
  from,
  phrase,
}) => {
  const boxes = all.filter(isSearchBox);
  const request = { action: "search", text: said } as const;
  if (!control && boxes.length) return { request };
  if (!control) {
    const button = all.find(
      (each) => each.kind === "button" && each.place === "main" && isCalled(each, "search", true),
    );
    return button && mentions(phrase, "search")
      ? { request: { ...request, control: button.id } }
      : undefined;
  }
  const named = find(words, boxes);
  const targets = isSure(named) ? named : withVerb(clause.words.slice(from, control.to));
  return targets[0] && isSearchBox(targets[0].control) ? { request, targets } : undefined;
};

/** "only show electronics" and "filter by status paid". "I'd like a double room" opens no menu that it does not name. */
export const planFilter: Planner = (situation) => {
  const { verb, said, all, find, speech, phrase } = situation;
  const certainty = verb === "want" ? "likely" : "named";
  const outside = all.filter((each) => !isInList(each) || /^(option|tab|radio)$/.test(each.kind));
  const inSight = outside.filter(
    (each) =>
      isChoice(each) || (verb === "filter" && each.kind === "link" && each.place === "main"),
  );
  const spoken = wordsIn(said);
  const words = withoutTopics(spoken, all).filter((word) => !isPadding(word, speech));
  for (const each of [spoken, words]) {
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
  for (const sides of [...splits(words), ...splits(spoken)]) {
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

/** "sort by price, highest first": by a column's header, or else by what a Sort menu offers. */
export const planSort: Planner = ({ words, all, find, speech }) => {
  function directionAt(at: number) {
    const said = words.slice(at).join(" ");
    // The oldest have the earliest date, but the highest age.
    if (mentions(said, "oldest", true))
      return mentions(words.join(" "), "age") ? "descending" : "ascending";
    return (["descending", "ascending"] as const).find((order) => mentions(said, order, true));
  }
  const end = range(1, words.length).find(directionAt) ?? words.length;
  const text = directionAt(end);
  const headers = all.filter(({ column }) => column);
  const targets = find(words.slice(0, end), headers);
  const byHeader = { request: { action: "sort", ...(text && { text }) }, targets } as const;
  if (isSure(targets) && targets[0]?.control.kind !== "heading")
    return { ...byHeader, certainty: "named" };

  const sorters = all.filter((each) => isCalled(each, "sort") || mentions(each.group, "sort"));
  const wanted = words.filter((word) => !speech.lexicon.articles.has(word));
  const inSight = find(wanted, [
    ...sorters.filter(({ options }) => !options),
    ...optionsAmong(all),
  ]);
  if (isSure(inSight)) return choosing(inSight);
  const menus = [...sorters, ...closedMenus(all).filter(({ opens }) => opens === "list")];
  const closed = menus.filter((each) => hidesChoices(each) && !isCalled(each, "pageSize"));
  const looking = lookingIn([...new Set(closed)], "choose", wanted.join(" "));
  return targets.length && !sorters.length ? byHeader : looking;
};

/** "next page" and "go to page 3". */
export const planPage: Planner = ({ fixed, said, all, speech: { lexicon } }) => {
  const text =
    fixed ?? readOrdinal(wordsIn(said).join(" "), lexicon) ?? readNumber(said, { lexicon });
  const pager = pagerOf(all);
  // Without a pager, these two are about the browser's history.
  const isHistory = (text === "previous" || text === "last") && !pager.exists;
  if (!text || isHistory) return undefined;
  const request = { action: "turn_page", text: `${text}` } as const;
  return { request, certainty: pager.exists ? "pager" : "mustLook" };
};

export const planPageSize: Planner = ({ said, all, speech: { lexicon } }) => {
  const text = readNumber(said, { lexicon });
  const choosers = all.filter((each) => each.kind === "select" || each.opens);
  const control =
    choosers.find((each) => isCalled(each, "pageSize") || mentions(each.value, "pageSize")) ??
    choosers.findLast(({ name, value }) => name === value && /^\d+$/.test(name));
  if (!text || !control) return undefined;
  return { request: { action: "set", control: control.id, text }, certainty: "named" };
};

/** "hide the price column", and "hide price" where that is a column. */
export const planColumn: Planner = ({ verb, words, all, find, phrase, speech }) => {
  const headers = all.filter(({ column }) => column);
  const isSaid = speech.kinds.some(
    ([kind, nouns]) => kind === "column" && wordsIn(phrase).some(nouns.has),
  );
  if (!headers.length || !(isSaid || find(words, headers)[0]?.fit === "whole")) return undefined;
  const text = words.filter((word) => !speech.lexicon.articles.has(word)).join(" ");
  const action = verb === "show_column" ? verb : "hide_column";
  return { request: { action, text }, certainty: isSaid ? "named" : "likely" };
};
