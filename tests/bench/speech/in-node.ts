import { loadApp } from "@/scripts/try/app";
import { visit } from "@/scripts/try/visit";
import type { Outcome, Trial } from "./trials";

/** The dock's own path with no browser, faster than real time. */
export async function inNode(options: { secondReading: boolean }) {
  const app = await loadApp(undefined, { id: "benchmark", roles: ["admin"] });

  return async (trials: Trial[]) => {
    const outcomes: Outcome[] = [];
    for (const trial of trials) {
      const { heard, opened, replies } = await visit(app, { wav: trial.audio, ...options });
      const asked = replies.length > opened.length;
      outcomes.push({ ...trial, heard: heard.join(" | "), opened, asked });
    }
    return outcomes;
  };
}
