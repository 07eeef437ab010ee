import type { RealtimeAgent } from "@openai/agents/realtime";
import { loadNavaiFunctions } from "../functions/load";
import type { NavaiFunctionModuleLoaders } from "../functions/types";
import type { NavaiRoute } from "../routes/types";
import { createToolbox, type ToolboxOptions } from "../tools/toolbox";

export type BuildNavaiAgentOptions = Omit<
  ToolboxOptions,
  "routes" | "clientFunctions" | "liveFunctions" | "builtIns"
> & {
  routes: NavaiRoute[];
  functionModuleLoaders?: NavaiFunctionModuleLoaders;
};

export type BuildNavaiAgentResult = { agent: RealtimeAgent; warnings: string[] };

/** An agent for a `RealtimeSession` of your own. */
export async function buildNavaiAgent(
  options: BuildNavaiAgentOptions,
): Promise<BuildNavaiAgentResult> {
  const [{ createAgents }, { ordered, warnings }] = await Promise.all([
    import("./agents"),
    loadNavaiFunctions(options.functionModuleLoaders),
  ]);
  const toolbox = createToolbox({
    ...options,
    routes: () => options.routes,
    clientFunctions: ordered,
  });
  return { agent: createAgents(toolbox)[0], warnings: [...warnings, ...toolbox.warnings] };
}
