import type { NavaiBackendFunctionDefinition } from "../functions/types";
import type { NavaiRoute, NavigationPlan, RouteChoice } from "../routes/types";

/** What the assistant last asked: which page, or a value for a parameter. */
export type OpenQuestion = Omit<Extract<NavigationPlan, { ok: false }>, "ok">;

export type InterpreterContext = {
  routes: NavaiRoute[];
  functions: NavaiBackendFunctionDefinition[];
  /** Speech may be meant for someone else in the room; typed text never is. */
  spoken: boolean;
  /** The recogniser is unsure of the words. */
  doubted?: boolean;
  question?: OpenQuestion;
};

export type Intent =
  | { type: "navigate"; target: string; params?: Record<string, string> }
  | { type: "function"; name: string; payload: Record<string, unknown> }
  /** A request whose page is unclear. With no choices, nothing came close. */
  | { type: "unclear"; choices: RouteChoice[] }
  /** Talk that asks for nothing. */
  | { type: "none" };

export type Judgement = {
  /** No further word could change the command, so it is safe to act on in mid-pause. */
  complete: boolean;
  /** What to listen for in a second reading. Empty when the text needs none. */
  vocabulary: string[];
};
