import { textsOf, wordsOf } from "../../text/words";
import { bestOf, matchControls } from "./match";
import type { Speech } from "./orders";
import { byPlace, byRow, withoutTopics, type Pointed } from "./point";
import type { Control } from "./types";

export const isSure = ([best]: Pointed[]) => best?.fit === "whole" || best?.fit === "start";

/** The ways to look words up among some of `all` the page's controls. */
export function createFinder(all: Control[], speech: Speech) {
  /** By name or place, with or without a row. */
  function find(said: string[], controls: Control[]): Pointed[] {
    const named = bestOf(matchControls(said, controls, speech));
    const placed = named[0]?.fit === "whole" ? [] : byPlace(said, controls, all, speech);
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
        const [first, second] = textsOf(wordsOf(name));
        return kind !== "heading" && first === said[0] && second;
      });
      return controls.length ? find(said, controls) : [];
    },

    /** "the ticket from Ada": the first control of this kind in each listed row that fits. */
    inRow(said: string[], kind: Control["kind"]): Pointed[] {
      const firsts = new Map<number, Control>();
      for (const control of all) {
        const { position } = control;
        if (position && control.kind === kind && !firsts.has(position))
          firsts.set(position, control);
      }
      return byRow(withoutTopics(said, all), [...firsts.values()], speech);
    },
  };
}
