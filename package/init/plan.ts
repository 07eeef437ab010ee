import type { Step } from "./files";
import { planInstrumentation } from "./instrumentation";
import { planLayout } from "./layout";
import { planHandlers, planOwnFiles } from "./own-files";
import { planPeers } from "./peers";
import type { Project } from "./project";
import { planRoutes } from "./routes";
import { planScripts } from "./scripts";

export type Plan = Awaited<ReturnType<typeof makePlan>>;

/** All that init will do. Nothing is written yet. */
export async function makePlan(project: Project) {
  const layout = planLayout(project);
  const { install, dev, notes } = await planPeers(project);
  const steps: Step[] = [
    planRoutes(project),
    planOwnFiles(project),
    planHandlers(project),
    planInstrumentation(project),
    layout,
    planScripts(project),
  ];
  const changes = steps.flatMap((step) => step.changes ?? []);
  const isEmpty = !changes.length && !install;
  return {
    changes,
    install,
    isEmpty,
    byHand: steps.flatMap((step) => step.byHand ?? []),
    notes: [...steps.flatMap((step) => step.notes ?? []), ...(isEmpty ? [] : notes)],
    hasDock: layout.hasDock,
    dev,
  };
}
