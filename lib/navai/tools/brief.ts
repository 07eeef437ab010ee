import { byteLength } from "../functions/run";
import { getNavaiRoutePromptLines } from "../routes/prompt";
import type { NavaiRoute } from "../routes/types";
import type { JsonSchema } from "../schema";
import { isForModelOnly, whyNoAlias, type AppFunction } from "./functions";
import { rulesFor, type Abilities } from "./rules";
import { WAIT_FOR_USER, type ToolDefinition } from "./types";

/** All that a model is told: its instructions and its tools. */
export type Brief = { instructions: string; tools: ToolDefinition[] };

// Together these keep a brief under the service's 16,384 tokens and a data channel's 64 KiB.
const ROUTE_LINES_BYTES = 12_000;
const FUNCTION_LINES_BYTES = 6000;
const ALIAS_TOOLS_BYTES = 14_000;

export function writeBrief(
  base: string,
  routes: NavaiRoute[],
  functions: AppFunction[],
  abilities: Abilities,
): Brief {
  const { lines: routeLines, more: moreRoutes } = routeLinesOf(routes);
  const functionLines = within(
    FUNCTION_LINES_BYTES,
    functions.map(({ name, description }) => oneLine(`- ${name}: ${description}`)),
  );
  const moreFunctions = functions.length - functionLines.length;
  if (moreFunctions) {
    functionLines.push(`${moreFunctions} more are allowed. An unknown function_name lists them.`);
  }

  const section = (title: string, lines: string[]) =>
    [title, ...(lines.length ? lines : ["- none"])].join("\n");
  const withFinal = abilities.session ? addFinal : (plain: ToolDefinition) => plain;
  const aliases = functions
    .filter(({ name }) => !whyNoAlias(name))
    .map((each) => (isForModelOnly(each) ? aliasTool(each) : withFinal(aliasTool(each))));
  const rules = rulesFor(abilities).map((rule) => `- ${rule}`);
  return {
    instructions: [
      base,
      section("Allowed routes:", routeLines),
      section("Allowed app functions:", functionLines),
      section("Rules:", rules),
    ].join("\n\n"),
    tools: [
      ...[NAVIGATE, EXECUTE].map(withFinal),
      ...(moreRoutes ? [SEARCH] : []),
      ...(abilities.session === "voice" ? [WAIT] : []),
      ...within(ALIAS_TOOLS_BYTES, aliases),
    ],
  };
}

/** A line for each route that there is room for, and the count of the rest. */
function routeLinesOf(routes: NavaiRoute[]) {
  const lines = within(
    ROUTE_LINES_BYTES,
    getNavaiRoutePromptLines(routes).map((line, index) =>
      [oneLine(line), oneLine(routes[index]?.description ?? "")].filter(Boolean).join("\n  "),
    ),
  );
  const more = routes.length - lines.length;
  if (more) lines.push(`${more} more are allowed. Find them with search_routes.`);
  return { lines, more };
}

const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();

/** The items, in order, that fit in `bytes` of JSON. */
export function within<Item>(bytes: number, items: Item[]): Item[] {
  let left = bytes;
  return items.filter((item) => {
    const size = byteLength(JSON.stringify(item)) + 1;
    if (size > left) return false;
    left -= size;
    return true;
  });
}

function tool(
  name: string,
  description: string | undefined,
  properties: Record<string, JsonSchema> = {},
  required: string[] = [],
): ToolDefinition {
  return {
    type: "function",
    name,
    ...(description && { description }),
    parameters: { type: "object", properties, ...(required.length > 0 && { required }) },
  };
}

function addFinal({ parameters, ...rest }: ToolDefinition): ToolDefinition {
  const properties = { ...parameters.properties, final: { type: "boolean" } };
  return { ...rest, parameters: { ...parameters, properties } };
}

const ANY_PAYLOAD: JsonSchema = { type: ["object", "null"], additionalProperties: true };

export const NAVIGATE = tool(
  "navigate_to",
  "Opens one of the allowed routes.",
  {
    target: { type: "string", description: "The route's name or path." },
    params: {
      type: "object",
      description: 'Values for the path\'s parameters, such as {"id": "42"}.',
      additionalProperties: { type: "string" },
    },
  },
  ["target"],
);

const EXECUTE = tool(
  "execute_app_function",
  "Runs one of the allowed app functions.",
  { function_name: { type: "string" }, payload: ANY_PAYLOAD },
  ["function_name"],
);

export const SEARCH = tool(
  "search_routes",
  "Finds the allowed routes that are not listed, with what each is for.",
  { query: { type: "string", description: "A few words on what the visitor wants." } },
  ["query"],
);

const WAIT = tool(WAIT_FOR_USER, "Does nothing, and waits for the visitor's next words.");

export const takesArguments = ({ parameters }: AppFunction) =>
  parameters?.type !== "object" ||
  Object.keys(parameters.properties ?? {}).length > 0 ||
  !!parameters.additionalProperties;

/** It has no description, since the instructions list the function with its own. */
function aliasTool(definition: AppFunction): ToolDefinition {
  const { name, parameters = ANY_PAYLOAD } = definition;
  if (!takesArguments(definition)) return tool(name, undefined);
  // A recursive schema refers to its own root, which now sits one level down.
  const json = JSON.stringify(parameters).replace(/"\$ref":"#/g, "$&/properties/payload");
  const required = parameters.required?.length ? ["payload"] : [];
  return tool(name, undefined, { payload: JSON.parse(json) }, required);
}
