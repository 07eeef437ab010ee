import { NAVAI_ROUTE_ITEMS as routes } from "@/ai/routes";
import { interpret, isComplete } from "@/lib/navai/interpreter/interpret";
import type { Judge } from "@/lib/navai/on-device/recogniser";
import { vocabularyOf } from "@/lib/navai/on-device/vocabulary";
import { planNavigation } from "@/lib/navai/routes/resolve";
import { loadEars, transcribe } from "@/tests/support/ears";
import type { Outcome, Trial } from "./trials";

const context = { routes, functions: [], spoken: true };
const names = vocabularyOf(routes);

/** The recogniser and the interpreter alone, faster than real time. */
export async function inNode({ secondReading }: { secondReading: boolean }) {
  const judge: Judge = async (text) => {
    const lost = ["none", "unclear"].includes(interpret(text, context).type);
    return { complete: isComplete(text, context), vocabulary: lost && secondReading ? names : [] };
  };
  const ears = await loadEars(judge);

  return async (trials: Trial[]) => {
    const outcomes: Outcome[] = [];
    for (const trial of trials) {
      const texts = await transcribe(ears, trial.audio);
      const intents = texts.map((text) => interpret(text, context));
      const opened = intents
        .filter((intent) => intent.type === "navigate")
        .map(({ target, params }) => planNavigation(target, routes, params))
        .flatMap((plan) => (plan.ok ? [plan.path] : []));
      const asked = intents.filter(({ type }) => type !== "none").length > opened.length;
      outcomes.push({ ...trial, heard: texts.join(" | "), opened, asked });
    }
    return outcomes;
  };
}
