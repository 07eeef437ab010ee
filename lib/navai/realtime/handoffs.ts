import type { Toolbox } from "../tools/toolbox";
import type { ToolDefinition } from "../tools/types";

type Agent = { name: string; description: string };

/** The main agent, then the specialists. */
export const rosterOf = ({ agentName, specialists }: Toolbox): [Agent, ...Agent[]] => [
  { name: agentName, description: "Handles everything else." },
  ...specialists,
];

/** The tools that lead from one agent to the others, under the names that the SDK gives them. */
export const handoffTools = (toolbox: Toolbox, from: string): ToolDefinition[] =>
  rosterOf(toolbox)
    .filter(({ name }) => name !== from)
    .map(({ name, description }) => ({
      type: "function",
      name: `transfer_to_${name.replace(/[^a-zA-Z0-9]/g, "_")}`,
      description: `Hands the conversation to ${name}. ${description}`,
      parameters: { type: "object", properties: {} },
    }));
