import { writeFileSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";
import { startApp } from "@/tests/support/app";
import { launchOptions } from "@/tests/support/browser";
import { createMicrophone } from "@/tests/support/microphone";
import { startRealtimeServer } from "@/tests/support/realtime/server";
import { compare, type Row } from "./report";
import { siren } from "./sound";
import { visit, type Visit } from "./visit";

const ONLY_LOOPBACK = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1";

const SIZES: Row[] = [
  ["script", "Script that the first page needs, kB", 0.56],
  ["scriptInCall", "Script by the end of the call, kB", 1.3],
  ["scriptAtIdle", "Script by network idle, kB"],
  ["allAtIdle", "Everything by network idle, kB"],
];

const times = (connected: number, newPage: number, captured?: number): Row[] => [
  ["connected", "Click to connected, ms", connected],
  ["captured", "Click until speech is captured, ms", captured],
  ["unlinked", "Tool call to new page, ms", newPage],
  ["linked", "The same, to a page that NAVAI's app links to, ms"],
  ["mainThread", "Main thread's work until the first new page, ms"],
  ["roundTrip", "WebRTC round trip on the link, ms"],
];

/** A processor slowed four times stands for a mid-range phone. */
const RUNS = [
  { slowdown: 1, title: "Full speed", rows: [...SIZES, ...times(0.85, 0.8, 0.15)] },
  { slowdown: 4, title: "Processor slowed 4×", rows: times(0.95, 1) },
];

/** Visits the two built apps in turns, the template's first in `dirs`. */
export async function compareCalls(dirs: [string, string], rounds: number, scratch: string) {
  const microphone = createMicrophone();
  writeFileSync(path.join(scratch, "siren.wav"), siren());
  microphone.willHear(path.join(scratch, "siren.wav"));

  const realtime = await startRealtimeServer();
  const allowance = `${RUNS.length * rounds + 1}`;
  const limits = { NAVAI_SESSIONS_PER_MINUTE: allowance, NAVAI_SESSIONS_PER_DAY: allowance };
  const env = { ...realtime.env, ...limits };
  const apps = await Promise.all(dirs.map((dir) => startApp({ dir, env })));
  const options = launchOptions(microphone.file);
  const browser = await chromium.launch({ ...options, args: [...options.args!, ONLY_LOOPBACK] });
  try {
    console.log(`Chromium ${browser.version()}`);
    // Warms up the servers and the browser, and does not count.
    for (const { url } of apps) await visit(browser, realtime, url, 1);
    for (const { slowdown, title, rows } of RUNS) {
      const visits: Visit[][] = [[], []];
      for (let round = 0; round < rounds; round++) {
        for (const side of round % 2 ? [1, 0] : [0, 1]) {
          visits[side].push(await visit(browser, realtime, apps[side].url, slowdown));
        }
      }
      console.log(`${title}. Medians of ${rounds} first visits each, and their ranges:`);
      compare(rows, visits[0], visits[1]);
    }
  } finally {
    await browser.close();
    await Promise.all([realtime.close(), ...apps.map((app) => app.stop())]);
    microphone.remove();
  }
}
