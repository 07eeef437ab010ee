import { wordsIn } from "../../text/words";
import { isCalled, mentions, speeches } from "./speech";
import type { Control } from "./types";

type Direction = "next" | "previous" | "first" | "last";

const SIGNS: Partial<Record<Direction, RegExp>> = { next: /^[›>→]$/, previous: /^[‹<←]$/ };

/** 3 for "3", "Page 3" and "Go to page 3". */
function pageOf({ name }: Control): number | undefined {
  const isWrapping = (word: string) => speeches().some(({ lexicon }) => lexicon.isFiller(word));
  const [only, another] = wordsIn(name).filter((word) => !isWrapping(word));
  return another ? undefined : Number(only) || undefined;
}

/** The controls that turn a list's pages. Those that are disabled at one end are missing. */
export function pagerOf(controls: Control[]) {
  const pressed = controls.filter(({ kind }) => kind === "button" || kind === "link");
  const toward = (direction: Direction) => {
    const fitting = pressed.filter(
      (each) => isCalled(each, direction, true) || SIGNS[direction]?.test(each.name),
    );
    return fitting.find(({ name }) => mentions(name, "page")) ?? fitting[0];
  };
  const turns = toward("next") ?? toward("previous");
  // A row's number is no page.
  const numbered = pressed.filter(
    (each) =>
      pageOf(each) &&
      (mentions(`${each.name} ${each.group}`, "page") || (turns && !each.context?.[1])),
  );
  return {
    exists: !!turns || numbered.length > 0,
    toward,
    numbered: new Map(numbered.map((control) => [pageOf(control), control])),
  };
}
