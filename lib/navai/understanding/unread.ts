import type { Decision } from "./types";

/** Whether a model would do better: nothing fits, or the best that does is a guess at a part. */
export function isUnread(decision: Decision): boolean {
  if (decision.type === "act") {
    return decision.steps.some(({ action }) => action.type === "function" && action.lacks?.said);
  }
  if (decision.type !== "offer") return decision.type === "unknown";
  const [best] = decision.candidates;
  return !best || best.source === "topic" || best.strays.length > 0;
}
