import type { TurnContext } from "../../functions/types";
import type { ControlReplies } from "../../languages/on-page/types";
import type { Effect } from "../../understanding/on-page/named";

/** One thing to do to one control. */
export type Step = Effect & {
  /** What the card asks, if it has to. */
  question: string;
  /** It only shows something, so the visitor need not have named it. */
  onlyLooks?: boolean;
  /** It asks, though its control would not. */
  isGrave?: boolean;
  /** Gives the reply, from what the page then shows. */
  run(turn: TurnContext): Promise<string> | string;
};

/** The visitor's language. */
export type Voice = { say: ControlReplies; language?: string };
