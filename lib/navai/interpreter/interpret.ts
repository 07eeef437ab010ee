import { rankRoutes } from "../routes/rank";
import type { Intent, InterpreterContext } from "./types";

export function interpret(text: string, context: InterpreterContext): Intent {
  const said = text
    .toLowerCase()
    .replace(/[.,!?]/g, "")
    .trim();
  const called = context.functions.find(({ phrases }) => phrases?.includes(said));
  if (called) return { type: "function", name: called.name, payload: {} };
  const [best] = rankRoutes(text, context.routes);
  if (best) return { type: "navigate", target: best.route.path };
  return context.spoken ? { type: "none" } : { type: "unclear", choices: [] };
}

export function isComplete(text: string, context: InterpreterContext): boolean {
  return interpret(text, context).type === "function";
}
