import { PRICES_DATE } from "@/lib/navai/realtime/prices";
import { createRealtimeClientSecret } from "@/lib/navai/server/client-secret";
import { toSettings } from "@/lib/settings";
import { askModel, type ModelTurn } from "../model-call";
import { project } from "../project";
import type { App } from "./app";

/** Such as "2 responses, 4,100 tokens, about $0.0131 at the prices of 2026-12-18". */
export function describeCost({ events }: ModelTurn): string {
  const responses = events.filter((event) => event.type === "response");
  const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);
  const kinds = responses.flatMap(({ usage }) => [usage.text, usage.audio]);
  const tokens = sum(kinds.map(({ input, output }) => input + output)).toLocaleString("en");
  const dollars = sum(responses.map(({ dollars }) => dollars ?? NaN));
  const price = Number.isNaN(dollars)
    ? `and no price for ${responses[0]?.model} in ${project.names.prices}`
    : `about $${dollars.toFixed(4)} at the prices of ${PRICES_DATE}`;
  return `${responses.length} response${responses.length === 1 ? "" : "s"}, ${tokens} tokens, ${price}`;
}

/** Puts one line to the configured model, and words what it did. */
export async function tryModel(app: App, given: Parameters<typeof askModel>[2]): Promise<string> {
  const { env } = project.loadEnv();
  if (!env.OPENAI_API_KEY)
    throw new Error(`--model needs OPENAI_API_KEY: see ${project.names.keyGuide}.`);
  const secret = await createRealtimeClientSecret(toSettings(env));
  const turn = await askModel(app, secret, given);
  const calls = turn.calls.map(({ name, payload }) => `${name} ${JSON.stringify(payload)}`);
  const outcome = turn.events.find((event) => event.type === "request")?.outcome;
  const rows: [string, string[]][] = [
    ["Model", [secret.model]],
    ["Calls", calls.length ? calls : ["none"]],
    ["Opens", turn.opened],
    ["Reply", turn.replies.map((reply) => JSON.stringify(reply))],
    ["Outcome", outcome ? [outcome] : []],
    ["Cost", [describeCost(turn)]],
  ];
  return rows
    .flatMap(([title, lines]) => lines.map((line, at) => (at ? "" : title).padEnd(9) + line))
    .join("\n");
}
