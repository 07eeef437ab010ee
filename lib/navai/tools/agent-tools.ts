import type { JsonSchema } from "../schema";
import { routeLinesOf } from "./brief";
import type { Toolbox } from "./toolbox";

/** A tool for an agent that gets no instructions, so its description has to say all. */
export type AgentTool = {
  name: string;
  description: string;
  inputSchema: JsonSchema;
  /** The toolbox's call for the agent's input. */
  toCall(input: unknown): [tool: string, args: unknown];
};

const VALID_NAME = /^[\w.-]{1,128}$/;

/** Navigation and the app's own functions. A browser's agent can scroll and click by itself. */
export function agentTools(toolbox: Toolbox): AgentTool[] {
  const functions = toolbox.functions();
  const isForFunctions = (tool: string) =>
    tool === "execute_app_function" || functions.some(({ name }) => name === tool);
  const routes = ["Routes:", ...routeLinesOf(toolbox.routes()).lines].join("\n");

  const general = toolbox
    .brief()
    .tools.filter(({ name }) => !isForFunctions(name) || name === "navigate_to")
    .map(({ name, description, parameters }): AgentTool => ({
      name,
      description: name === "navigate_to" ? `${description} ${routes}` : description,
      inputSchema: parameters,
      toCall: (input) => [name, input],
    }));

  const own = functions
    .filter(({ name, source }) => source !== "built-in" && VALID_NAME.test(name))
    .filter(({ name }) => general.every((tool) => tool.name !== name))
    .map(({ name, description, parameters }): AgentTool => ({
      name,
      description,
      inputSchema: parameters ?? { type: "object", additionalProperties: true },
      toCall: (payload) => ["execute_app_function", { function_name: name, payload }],
    }));
  return [...general, ...own];
}
