import type { JsonSchema } from "../schema";
import { NAVIGATE, SEARCH, within } from "./brief";
import type { Toolbox } from "./toolbox";
import type { ToolDefinition } from "./types";

type Hints = { readOnlyHint: boolean; consequentialHint: boolean; untrustedContentHint: boolean };

/** A tool for an agent that gets no instructions, so its description has to say all. */
export type AgentTool = {
  name: string;
  description: string;
  inputSchema: JsonSchema;
  annotations: Hints;
  /** The toolbox's call for the agent's input. */
  toCall(input: unknown): [tool: string, args: unknown];
};

const VALID_NAME = /^[\w.-]{1,128}$/;
/** Chrome advises fewer than 500 characters. */
const MAX_DESCRIPTION = 499;
const ROUTE_NAMES_BYTES = 350;
const ROUTE_PATHS_BYTES = 4000;

const NO_HINTS = { readOnlyHint: false, consequentialHint: false, untrustedContentHint: false };

const clip = (text: string) =>
  text.length > MAX_DESCRIPTION
    ? `${text.slice(0, MAX_DESCRIPTION - 1).replace(/\p{Cs}$/u, "")}…`
    : text;

const general = (
  { name, parameters }: ToolDefinition,
  description: string,
  hints: Partial<Hints>,
): AgentTool => ({
  name,
  description: clip(description),
  inputSchema: parameters,
  annotations: { ...NO_HINTS, ...hints },
  toCall: (input) => [name, input],
});

/** Navigation and the app's own functions. A browser's agent can read and click by itself. */
export function agentTools(toolbox: Toolbox): AgentTool[] {
  const names = toolbox.routes().map(({ name }) => name);
  const shown = within(ROUTE_NAMES_BYTES, names).join(", ");
  const paths = toolbox.routes().map(({ path }) => path);
  const { properties } = NAVIGATE.parameters;
  const target = { ...properties?.target, examples: within(ROUTE_PATHS_BYTES, paths) };
  const parameters = { ...NAVIGATE.parameters, properties: { ...properties, target } };
  const navigation = [
    general(
      { ...NAVIGATE, parameters },
      `Opens one of this site's pages. search_routes describes them all. Among them: ${shown}.`,
      // Records are named by the site's users.
      { untrustedContentHint: toolbox.records.lookups.length > 0 },
    ),
    general(SEARCH, "Finds this site's pages, with what each is for. An empty query lists them.", {
      readOnlyHint: true,
    }),
  ];

  const own = toolbox
    .functions()
    .filter(({ name, source }) => source !== "built-in" && VALID_NAME.test(name))
    .filter(({ name }) => navigation.every((tool) => tool.name !== name))
    .map(({ name, description, parameters, readOnly = false, confirms = false }): AgentTool => ({
      name,
      description: clip(description),
      inputSchema: parameters ?? { type: "object", additionalProperties: true },
      // Nothing tells where a function's result comes from.
      annotations: {
        readOnlyHint: readOnly,
        consequentialHint: confirms,
        untrustedContentHint: true,
      },
      toCall: (payload) => ["execute_app_function", { function_name: name, payload }],
    }));
  return [...navigation, ...own];
}
