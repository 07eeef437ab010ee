import type { Decision, Weighed } from "./types";

/** These guess at what a request is about, and do not read it. */
const GUESSING = ["topic", "description"];

/** Whether a model would do better: nothing fits, or what does would be no answer. */
export function isUnread(decision: Decision, openPath?: string): boolean {
  const isQuestion = decision.clause.mood === "question";
  if (decision.type === "act") {
    const isDeadEnd = ({ action, choice, mustLook }: Weighed) =>
      action.type === "function"
        ? action.lacks?.said || mustLook
        : isQuestion && choice.path.replace(/[?#].*/, "") === openPath;
    return decision.steps.some(isDeadEnd);
  }
  if (decision.type !== "offer") return decision.type === "unknown";
  const [best] = decision.candidates;
  return isQuestion || !best || GUESSING.includes(best.source) || best.strays.length > 0;
}
