import { wordsIn } from "../../text/words";
import { bestOf, matchControls } from "./match";
import { byPlace, byRow, withoutTopics, type Pointed } from "./point";
import { type Speech } from "./speech";
import type { Control } from "./types";

export const isSure = ([best]: Pointed[]) => !!best && best.fit !== "slip";

/** The ways to look words up among some of `all` the page's controls. */
export function createFinder(all: Control[], speech: Speech) {
  /** By name or place, with or without a row. */
  function find(said: string[], controls: Control[]): Pointed[] {
    const named = bestOf(matchControls(said, controls, speech));
    // "the second one" is a row and not the pager's 2, though "the 2nd" is a day in a calendar.
    const { fit, control } = named[0] ?? {};
    const isNumber = control?.kind !== "cell" && /^\d+$/.test(control?.name ?? "");
    const placed = fit === "whole" && !isNumber ? [] : byPlace(said, controls, all, speech);
    if (placed.length || named.length) return placed.length ? placed : named;
    // "archive on ticket 42". Without a row, "delete account" would press any Delete.
    const shorter = withoutTopics(said, all);
    if (shorter.length === said.length) return [];
    return bestOf(matchControls(shorter, controls, speech)).filter(({ inRow }) => inRow);
  }

  return {
    find,

    /** Names such as "Select all" and "Open menu", which begin with the verb that was said. */
    withVerb(said: string[]): Pointed[] {
      const controls = all.filter(({ kind, name }) => {
        const [first, second] = wordsIn(name);
        return kind !== "heading" && first === said[0] && second;
      });
      return controls.length ? find(said, controls) : [];
    },

    /** "the ticket from Ada": the first control that suits in each listed row that fits. */
    inRow(said: string[], suits: (control: Control) => boolean): Pointed[] {
      const firsts = new Map<number, Control>();
      for (const control of all) {
        const { position } = control;
        if (position && suits(control) && !firsts.has(position)) firsts.set(position, control);
      }
      const placed = byPlace(said, [...firsts.values()], all, speech);
      return placed.length ? placed : byRow(withoutTopics(said, all), [...firsts.values()], speech);
    },
  };
}
