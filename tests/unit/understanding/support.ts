import { z } from "zod";
import { loadRanks } from "@/lib/navai/understanding/ranks";
import { understand } from "@/lib/navai/understanding/understand";

export const ranks = await loadRanks();

export const route = (name, path, more = {}) => ({ name, path, description: "", ...more });

export const define = (name, phrases, shape = {}, more = {}) => ({
  name,
  phrases,
  parameters: z.toJSONSchema(z.object(shape), { io: "input" }),
  ...more,
});

function stepOf({ action, choice }) {
  if (action.type === "navigate") return choice.path;
  const { name, payload, lacks } = action;
  return lacks ? `${name} asks for ${lacks.field}` : [name, payload];
}

/** A decision in short: the steps taken, `{ offers }`, `{ unclear }`, or its type. */
export function outcome(text, context) {
  const decision = understand(text, { functions: [], spoken: false, ranks, ...context });
  if (decision.type === "act") {
    const steps = [...decision.steps.map(stepOf), ...(decision.later ? [decision.later] : [])];
    return steps.length > 1 ? { steps } : steps[0];
  }
  if (decision.type === "offer") {
    return { offers: decision.choices.map(({ path, call }) => call?.name ?? path) };
  }
  return decision.part ? { unclear: decision.part } : decision.type;
}

export const isAction = (result) =>
  Array.isArray(result) || !!result.steps || (typeof result === "string" && result[0] === "/");
