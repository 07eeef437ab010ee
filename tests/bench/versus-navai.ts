// Measures this template against a minimal app on NAVAI. docs/performance.md has the method.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { startApp } from "@/tests/support/app";
import { launchOptions } from "@/tests/support/browser";
import { buildApp } from "@/tests/support/build";
import { createMicrophone } from "@/tests/support/microphone";
import { startRealtimeServer } from "@/tests/support/realtime/server";
import { APP_ENV, play, readyTimes } from "./speech/in-browser";
import { requests } from "./speech/trials";
import { buildPeer } from "./versus-navai/build-peer";
import { compare, judge } from "./versus-navai/report";
import { siren } from "./versus-navai/sound";
import { visit, type Visit } from "./versus-navai/visit";

const ONLY_LOOPBACK = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1";

const { values } = parseArgs({ options: { visits: { type: "string", default: "11" } } });
const VISITS = Number(values.visits);
if (!Number.isInteger(VISITS) || VISITS < 1) throw new Error("--visits takes a number from 1 up.");

async function versusNavai(site: string, scratch: string) {
  const peer = path.join(scratch, "navai");
  await buildPeer(peer);
  const microphone = createMicrophone();
  writeFileSync(path.join(scratch, "siren.wav"), siren());
  microphone.willHear(path.join(scratch, "siren.wav"));

  const realtime = await startRealtimeServer();
  const allowance = `${VISITS + 1}`;
  const limits = { NAVAI_SESSIONS_PER_MINUTE: allowance, NAVAI_SESSIONS_PER_DAY: allowance };
  const env = { ...realtime.env, ...limits };
  const apps = await Promise.all([site, peer].map((dir) => startApp({ dir, env })));
  const options = launchOptions(microphone.file);
  const browser = await chromium.launch({ ...options, args: [...options.args!, ONLY_LOOPBACK] });
  try {
    console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}`);
    // Warms up the servers and the browser, and does not count.
    for (const { url } of apps) await visit(browser, realtime, url);
    const visits: Visit[][] = [[], []];
    for (let round = 0; round < VISITS; round++) {
      for (const side of round % 2 ? [1, 0] : [0, 1]) {
        visits[side].push(await visit(browser, realtime, apps[side].url));
      }
    }
    compare(visits[0], visits[1]);
  } finally {
    await browser.close();
    await Promise.all([realtime.close(), ...apps.map((app) => app.stop())]);
    microphone.remove();
  }
}

async function onDevice(url: string) {
  const [, ...cached] = await readyTimes(url, VISITS + 1);
  const trials = requests(1).filter(({ voice }) => ["slt", "rms"].includes(voice));
  const outcomes = await play(url, trials, { timed: true });
  const right = outcomes.filter(({ opened, path }) => opened[0] === path);
  judge([
    ["On-device: end of speech to new page, ms", right.map(({ ms }) => ms!), 400],
    ["On-device: click to ready, models cached, ms", cached, 1500],
  ]);
}

const site = await buildApp("site");
const scratch = mkdtempSync(path.join(tmpdir(), "bench-"));
await versusNavai(site, scratch).finally(() => rmSync(scratch, { recursive: true, force: true }));
const keyless = await startApp({ dir: site, env: APP_ENV });
await onDevice(keyless.url).finally(keyless.stop);
// node-datachannel can hold the process open after its peers have closed.
process.exit();
