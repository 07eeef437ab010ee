import type { RealtimeAgent } from "@openai/agents/realtime";
import { loadNavaiFunctions } from "../functions/load";
import type { NavaiFunctionModuleLoaders } from "../functions/types";
import type { NavaiRoute } from "../routes/types";
import { createToolbox, type ToolboxOptions } from "../tools/toolbox";
import { createAgents } from "./agents";

export type BuildNavaiAgentOptions = Omit<
  ToolboxOptions,
  "routes" | "clientFunctions" | "liveFunctions" | "builtIns"
> & {
  routes: NavaiRoute[];
  functionModuleLoaders?: NavaiFunctionModuleLoaders;
};

export type BuildNavaiAgentResult = { agent: RealtimeAgent; warnings: string[] };

async function loadSdk() {
  // Inside `try`, a bundler goes on in an app that lacks the package and never calls this.
  try {
    const { RealtimeAgent, tool } = await import("@openai/agents/realtime");
    return { RealtimeAgent, tool };
  } catch (cause) {
    throw new Error("[navai] buildNavaiAgent could not load @openai/agents.", { cause });
  }
}

/** An agent for a `RealtimeSession` of your own. */
export async function buildNavaiAgent(
  options: BuildNavaiAgentOptions,
): Promise<BuildNavaiAgentResult> {
  const [sdk, { ordered, warnings }] = await Promise.all([
    loadSdk(),
    loadNavaiFunctions(options.functionModuleLoaders),
  ]);
  const toolbox = createToolbox({
    ...options,
    routes: () => options.routes,
    clientFunctions: ordered,
  });
  return { agent: createAgents(sdk, toolbox)[0], warnings: [...warnings, ...toolbox.warnings] };
}
