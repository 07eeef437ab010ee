import { range, wordsIn } from "../../../text/words";
import { readNumber, readOrdinal } from "../../numbers";
import { isSure } from "../find";
import { pagerOf } from "../pager";
import { hidesChoices } from "../roles";
import { isCalled, mentions } from "../speech";
import { closedMenus, lookingIn } from "./look";
import { choosing, optionsAmong } from "./press";
import type { Planner } from "./types";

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
  return { request, certainty: pager.exists ? "pager" : "likely" };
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
