import type { RealtimeAgent, RealtimeContextData, tool } from "@openai/agents/realtime";
import type { Toolbox } from "../tools/toolbox";
import type { ToolDefinition } from "../tools/types";
import { rosterOf } from "./handoffs";

/** Passed in, since a call has a trimmed copy in the package, and `buildNavaiAgent` the app's own. */
type Sdk = { RealtimeAgent: typeof RealtimeAgent; tool: typeof tool };

type LooseSchema = {
  type: "object";
  properties: never;
  required: never;
  additionalProperties: true;
};

/** The SDK's agents for a toolbox as it is now: the main one first, each able to reach the others. */
export function createAgents(sdk: Sdk, toolbox: Toolbox) {
  const toSdkTool = ({ name, description = "", parameters }: ToolDefinition, agent: string) => ({
    // JSON schema rather than zod: the SDK throws on a zod record of unknown values.
    ...sdk.tool<LooseSchema, RealtimeContextData>({
      name,
      description,
      parameters: parameters as LooseSchema,
      strict: false,
      execute: (args) => toolbox.call(name, args, { agent }),
    }),
    // The SDK would turn a dash into an underscore.
    name,
  });

  function createAgent({ name, description }: { name: string; description: string }) {
    const { instructions, tools } = toolbox.brief(name);
    return new sdk.RealtimeAgent({
      name,
      handoffDescription: description,
      instructions,
      tools: tools.map((definition) => toSdkTool(definition, name)),
    });
  }

  const [first, ...others] = rosterOf(toolbox);
  const agents: [RealtimeAgent, ...RealtimeAgent[]] = [
    createAgent(first),
    ...others.map(createAgent),
  ];
  for (const agent of agents) agent.handoffs = agents.filter((other) => other !== agent);
  return agents;
}
