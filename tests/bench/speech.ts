// Measures the on-device engine on the routes in ai/routes.ts. docs/on-device.md lists the flags.
import { parseArgs } from "node:util";
import { startApp } from "@/tests/support/app";
import { buildApp } from "@/tests/support/build";
import { APP_ENV, play, readyTimes } from "./speech/in-browser";
import { inNode } from "./speech/in-node";
import {
  nearMisses,
  OPENINGS,
  requests,
  unrelatedTalk,
  type Outcome,
  type Trial,
} from "./speech/trials";

const PARTS = ["ready", "latency", "accuracy", "unrelated", "near"] as const;
const SNR = 15;

const flag = { type: "boolean" } as const;
const { values: flags } = parseArgs({
  options: {
    ...{ ready: flag, latency: flag, accuracy: flag, unrelated: flag, near: flag },
    ...{ node: flag, "one-reading": flag, misses: flag },
  },
});
const wanted = (part: (typeof PARTS)[number]) => flags[part] || !PARTS.some((any) => flags[any]);

function spread(values: number[]): string {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (fraction: number) => Math.round(sorted[Math.floor(fraction * (sorted.length - 1))]);
  return `median ${at(0.5)} ms, p90 ${at(0.9)} ms, from ${at(0)} to ${at(1)} (n=${values.length})`;
}

function verdictOn({ path, opened, asked }: Outcome) {
  if (opened.some((page) => page !== path)) return "wrong page";
  return opened.length ? "right page" : asked ? "asked" : "ignored";
}

function report(title: string, outcomes: Outcome[]) {
  const shares = ["right page", "asked", "ignored", "wrong page"].map((verdict) => {
    const count = outcomes.filter((outcome) => verdictOn(outcome) === verdict).length;
    return `${verdict} ${count} (${((100 * count) / outcomes.length).toFixed(1)}%)`;
  });
  console.log(`${title}, n=${outcomes.length}: ${shares.join(", ")}`);
  for (const outcome of outcomes) {
    const { said, voice, heard, opened, path } = outcome;
    const verdict = verdictOn(outcome);
    if (verdict === "wrong page" || (flags.misses && verdict !== (path ? "right page" : "ignored")))
      console.log(`  ${verdict}: "${said}" (${voice}) heard as "${heard}" ${opened.join(" ")}`);
  }
}

function sets(rounds: number): [string, Trial[]][] {
  const chosen: [string, Trial[]][] = [];
  if (wanted("accuracy"))
    chosen.push(["Clean", requests(rounds)], [`Noise at ${SNR} dB SNR`, requests(rounds, SNR)]);
  if (wanted("unrelated")) chosen.push(["Five minutes of unrelated speech", unrelatedTalk()]);
  return chosen;
}

async function measureInNode() {
  const run = await inNode({ secondReading: !flags["one-reading"] });
  const chosen = sets(OPENINGS.length);
  if (wanted("near"))
    chosen.push(["Near misses", nearMisses()], ["Near misses in noise", nearMisses(SNR)]);
  for (const [title, trials] of chosen) report(`${title}, in Node`, await run(trials));
}

async function measureInBrowser(url: string) {
  if (wanted("ready")) {
    const [first, ...cached] = await readyTimes(url, 6);
    console.log(`Click to ready, first visit on loopback: ${Math.round(first)} ms`);
    console.log(`Click to ready, models cached: ${spread(cached)}`);
  }
  if (wanted("latency")) {
    const trials = requests(1).filter(({ voice }) => ["slt", "rms"].includes(voice));
    const outcomes = await play(url, trials, { timed: true });
    const right = outcomes.filter((outcome) => verdictOn(outcome) === "right page");
    console.log(`End of speech to new page: ${spread(right.map(({ ms }) => ms!))}`);
    if (flags.misses) for (const { said, ms } of right) console.log(`  ${said}: ${ms?.toFixed()}`);
  }
  // One at a time: on a busy machine the fake microphone falls behind the clock.
  for (const [title, trials] of sets(2)) report(title, await play(url, trials));
}

if (flags.node || flags.near) await measureInNode();
else {
  const app = await startApp({ dir: await buildApp("site"), env: APP_ENV });
  await measureInBrowser(app.url).finally(app.stop);
}
