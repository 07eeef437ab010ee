import type { Clause, Span } from "../../clause";
import type { Command } from "../commands";
import type { createFinder } from "../find";
import type { Pointed } from "../point";
import type { Control, ControlRequest } from "../types";

/** A command, with the page that it was said on. */
export type Situation = Command &
  ReturnType<typeof createFinder> & {
    clause: Clause;
    spoken: boolean;
    all: Control[];
    /** The words of its `control` blank, and its text as it was written. */
    words: string[];
    said: string;
  };

/** What a command comes to on this page. */
export type Plan = {
  request: ControlRequest;
  /** The controls that the words name equally well. */
  targets?: Pointed[];
  /** Where how well they are named does not say it. sources/controls.ts has the scores. */
  certainty?: "pager" | "named" | "likely" | "mustLook" | "doubtful";
  /** Words to be entered, whatever they seem to say. */
  dictation?: Span;
};

export type Planner = (situation: Situation) => Plan | undefined;
