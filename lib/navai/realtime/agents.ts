import { RealtimeAgent, tool, type RealtimeContextData } from "@openai/agents/realtime";
import type { Toolbox } from "../tools/toolbox";
import type { ToolDefinition } from "../tools/types";

type LooseSchema = {
  type: "object";
  properties: never;
  required: never;
  additionalProperties: true;
};

/** The SDK's agents for a toolbox as it is now: the main one first, each able to reach the others. */
export function createAgents(toolbox: Toolbox, extraInstructions?: string) {
  const toSdkTool = ({ name, description, parameters }: ToolDefinition, agent: string) => ({
    // JSON schema rather than zod: the SDK throws on a zod record of unknown values.
    ...tool<LooseSchema, RealtimeContextData>({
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
    return new RealtimeAgent({
      name,
      handoffDescription: description,
      instructions: [instructions, extraInstructions].filter(Boolean).join("\n\n"),
      tools: tools.map((definition) => toSdkTool(definition, name)),
    });
  }

  const main = createAgent({ name: toolbox.agentName, description: "Handles everything else." });
  const agents: [RealtimeAgent, ...RealtimeAgent[]] = [
    main,
    ...toolbox.specialists.map(createAgent),
  ];
  for (const agent of agents) agent.handoffs = agents.filter((other) => other !== agent);
  return agents;
}

/** The tool name that the SDK gives to a handoff. */
export const handoffName = (to: RealtimeAgent["handoffs"][number]) =>
  "toolName" in to ? to.toolName : `transfer_to_${to.name.replace(/[^a-zA-Z0-9]/g, "_")}`;
