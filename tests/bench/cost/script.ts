import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, type Page } from "@playwright/test";
import { dockOf } from "@/tests/support/dock";
import type { Call } from "@/tests/support/realtime/call";
import type { RealtimeServer } from "@/tests/support/realtime/server";
import { newId } from "@/tests/support/realtime/session";

/** Long enough for the app to ask for a follow-up, or to tell of a page that has settled. */
const PAUSE_MS = 400;

const open = (said: string, target: string, params?: object) => ({
  said,
  name: "navigate_to",
  args: { target, params },
  reply: `Here is the ${target} page for you.`,
});
const run = (said: string, name: string, payload: object | null, reply: string) => ({
  said,
  name,
  args: { payload },
  reply,
});

/** Nine commands, and one question whose answer must be spoken. */
export const COMMANDS = [
  open("Show me what you sell.", "products"),
  open("Open the desk lamp.", "product", { id: "lamp" }),
  run("Add two.", "add_to_cart", { product: "lamp", quantity: 2 }, "I added two desk lamps."),
  open("Go to my cart.", "cart"),
  { ...run("What is the total?", "describe_cart", null, "It is $98 in all."), isQuestion: true },
  open("Open my profile.", "profile"),
  run("My city is Paris.", "fill_profile", { field: "City", value: "Paris" }, "Your city is set."),
  run("Switch the theme.", "switch_theme", {}, "I have switched the theme."),
  run("Remove the lamps.", "remove_from_cart", { product: "lamp" }, "I took the lamps out."),
  open("Show my orders.", "orders"),
];

/** Plays a model that uses what its tools offer, and speaks whenever it is asked to go on. */
export async function play(command, page: Page, call: Call, realtime: RealtimeServer) {
  const isTool = call.toolNames.includes(command.name);
  const name = isTool ? command.name : "execute_app_function";
  const { properties } = call.session.tools.find((tool) => tool.name === name).parameters;
  const args = {
    ...(!isTool && { function_name: command.name }),
    ...command.args,
    ...(properties.final && !command.isQuestion && { final: true }),
  };
  realtime.turns = [{ say: command.reply }];

  const transcribe = call.startSpeech();
  await sleep(PAUSE_MS);
  transcribe(command.said);
  const callId = newId("call");
  call.respond({ calls: [{ name, args, callId }] });
  const output = await call.outputOf(callId);
  assert(output.ok, `${command.said} ${JSON.stringify(output)}`);
  await sleep(PAUSE_MS);
  await expect(dockOf(page).state).toHaveText("Listening");
}
