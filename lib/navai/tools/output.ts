import type { ToolResult } from "./types";

/** A result as a model or an agent gets it. Which file holds a function is not its business. */
export const forModel = (result: ToolResult): ToolResult =>
  result.ok && result.source && /[#./\\]/.test(result.source)
    ? { ...result, source: "app" }
    : result;
