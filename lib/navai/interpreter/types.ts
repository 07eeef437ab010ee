import type { NavaiBackendFunctionDefinition } from "../functions/types";
import type { NavaiRoute, NavigationPlan, RouteChoice } from "../routes/types";

/** What the assistant last asked: which page, or a value for a parameter. */
export type OpenQuestion = Omit<Extract<NavigationPlan, { ok: false }>, "ok">;

export type InterpreterContext = {
  routes: NavaiRoute[];
  functions: NavaiBackendFunctionDefinition[];
  /** Speech may be meant for someone else in the room; typed text never is. */
  spoken: boolean;
  question?: OpenQuestion;
};

export type Intent =
  | { type: "navigate"; target: string; params?: Record<string, string> }
  | { type: "function"; name: string; payload: Record<string, unknown> }
  /** A request whose page is unclear. With no choices, nothing came close. */
  | { type: "unclear"; choices: RouteChoice[] }
  /** Talk that asks for nothing. */
  | { type: "none" };
