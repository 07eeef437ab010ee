import { NAVAI_ROUTE_ITEMS as routes } from "@/ai/routes";
import { interpret } from "@/lib/navai/interpreter/interpret";
import { judge } from "@/lib/navai/interpreter/judge";
import { planNavigation } from "@/lib/navai/routes/resolve";
import { loadEars, transcribe } from "@/tests/support/ears";
import type { Outcome, Trial } from "./trials";

const context = { routes, functions: [], spoken: true };

/** The recogniser and the interpreter alone, faster than real time. */
export async function inNode({ secondReading }: { secondReading: boolean }) {
  const ears = await loadEars(async (text) => ({
    ...judge(text, context),
    ...(!secondReading && { vocabulary: [] }),
  }));

  return async (trials: Trial[]) => {
    const outcomes: Outcome[] = [];
    for (const trial of trials) {
      const utterances = await transcribe(ears, trial.audio);
      const intents = utterances.map(({ text, doubted }) =>
        interpret(text, { ...context, doubted }),
      );
      const opened = intents
        .filter((intent) => intent.type === "navigate")
        .map(({ target, params }) => planNavigation(target, routes, params))
        .flatMap((plan) => (plan.ok ? [plan.path] : []));
      const asked = intents.filter(({ type }) => type !== "none").length > opened.length;
      outcomes.push({
        ...trial,
        heard: utterances.map(({ text }) => text).join(" | "),
        opened,
        asked,
      });
    }
    return outcomes;
  };
}
