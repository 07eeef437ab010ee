// Prices one scripted call of this template and of an earlier release. See docs/performance.md.
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { dollarsFor, PRICES_DATE, tokensIn } from "@/lib/navai/realtime/prices";
import { toTable } from "@/scripts/table";
import { startApp } from "@/tests/support/app";
import { launchOptions } from "@/tests/support/browser";
import { buildApp } from "@/tests/support/build";
import { dockOf } from "@/tests/support/dock";
import { createMicrophone } from "@/tests/support/microphone";
import { Meter } from "@/tests/support/realtime/meter";
import { startRealtimeServer } from "@/tests/support/realtime/server";
import { buildCommit } from "./cost/build-commit";
import { COMMANDS, play } from "./cost/script";

const ROUNDS = 5;
const TARGETS = { share: 1 / 3, growth: 8 };

const { values } = parseArgs({ options: { against: { type: "string", default: "94b33c1" } } });
const dirs = { [values.against]: await buildCommit(values.against), now: await buildApp("site") };

const realtime = await startRealtimeServer();
const microphone = createMicrophone();
const browser = await chromium.launch(launchOptions(microphone.file));

/** The totals after each round of the commands, all in one call. */
async function measure(dir: string) {
  realtime.reset();
  const app = await startApp({ dir, env: realtime.env });
  const page = await browser.newPage();
  try {
    await page.goto(app.url);
    await dockOf(page).start();
    const call = await realtime.nextCall();
    const { usages } = (call.meter = new Meter());
    const totals = [];
    for (let round = 0; round < ROUNDS; round++) {
      for (const command of COMMANDS) await play(command, page, call, realtime);
      const sum = (of) => usages.reduce((total, usage) => total + of(usage), 0);
      totals.push({
        responses: usages.length,
        toolChanges: call.sent("session.update").filter(({ session }) => session.tools).length - 1,
        cached: sum((u) => u.input_token_details.cached_tokens) / sum((u) => u.input_tokens),
        dollars: sum((usage) => dollarsFor(tokensIn(usage), call.session.model)),
      });
    }
    assert.deepEqual(realtime.refusals, []);
    return [totals[0], totals[ROUNDS - 1]];
  } finally {
    await page.close();
    await app.stop();
  }
}

const results = new Map();
try {
  for (const [name, dir] of Object.entries(dirs)) results.set(name, await measure(dir));
} finally {
  await browser.close();
  await realtime.close();
  microphone.remove();
}

const table = toTable([
  ["", "Commands", "Responses", "Tools sent again", "Input cached", `Cost at ${PRICES_DATE}`],
  ...[...results].flatMap(([name, totals]) =>
    totals.map(({ responses, toolChanges, cached, dollars }, at) => [
      name,
      `${COMMANDS.length * (at ? ROUNDS : 1)}`,
      `${responses}`,
      `${toolChanges}`,
      `${Math.round(100 * cached)}%`,
      `$${dollars.toFixed(4)}`,
    ]),
  ),
]);
console.log(table);
const [[before], [short, long]] = [results.get(values.against), results.get("now")];
const ratios = [
  [`Ten commands against ${values.against}`, short.dollars / before.dollars, TARGETS.share],
  ["Fifty commands against ten", long.dollars / short.dollars, TARGETS.growth],
];
for (const [name, ratio, target] of ratios) {
  const verdict = ratio <= target ? "met" : "MISSED";
  console.log(`${name}: ${ratio.toFixed(2)}, target ${target.toFixed(2)}, ${verdict}`);
}
// node-datachannel can hold the process open after its peers have closed.
process.exit(ratios.every(([, ratio, target]) => ratio <= target) ? 0 : 1);
