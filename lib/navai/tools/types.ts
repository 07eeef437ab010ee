import type { NavigationPlan } from "../routes/types";
import type { JsonSchema } from "../schema";

export const WAIT_FOR_USER = "wait_for_user";

export type ToolDefinition = {
  type: "function";
  name: string;
  description?: string;
  parameters: JsonSchema;
};

export type ToolSuccess = {
  ok: true;
  path?: string;
  /** The record at `path`. */
  name?: string;
  function_name?: string;
  source?: string;
  result?: unknown;
  /** Why the page that was asked for is not the open one, though the call itself was made. */
  navigation?: string;
};

export type ToolFailure = Partial<Extract<NavigationPlan, { ok: false }>> & {
  ok: false;
  error: string;
  function_name?: string;
  details?: string;
  /** It was never begun, because its turn was over. */
  skipped?: true;
  /** A search for a record that found no clear one. `failure` is set if the search failed. */
  record?: { query: string; page?: string; failure?: string };
  available_functions?: string[];
};

export type ToolResult = ToolSuccess | ToolFailure;

/** A further agent that the main one can hand the conversation to. */
export type Specialist = {
  name: string;
  /** Tells the other agents when to hand over. */
  description: string;
  instructions: string;
  /** The names of the functions that it alone may call. */
  functions: string[];
};
