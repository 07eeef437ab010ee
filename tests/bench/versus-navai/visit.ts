import assert from "node:assert/strict";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, CDPSession, Page } from "@playwright/test";
import { dockOf } from "@/tests/support/dock";
import type { Call } from "@/tests/support/realtime/call";
import type { RealtimeServer } from "@/tests/support/realtime/server";
import { hover } from "../hover";
import { heardMs, SOUND_MS } from "./sound";

const BYTES_PER_SECOND = 10_000_000 / 8;
const LINK = {
  offline: false,
  latency: 100,
  downloadThroughput: BYTES_PER_SECOND,
  uploadThroughput: BYTES_PER_SECOND,
};
const DELAYS = { mint: 300, calls: 200 };
/** Between connecting and a tool call. A spoken command takes longer. */
const COMMAND_MS = 1000;

export type Visit = Awaited<ReturnType<typeof visit>>;

/** One first visit: load, hover, click, speak and navigate. Sizes are in kB and times in ms. */
export async function visit(
  browser: Browser,
  realtime: RealtimeServer,
  url: string,
  slowdown: number,
) {
  realtime.reset();
  realtime.delays = DELAYS;
  const page = await browser.newPage();
  try {
    await page.addInitScript(`window.loopbackUrl = "${realtime.baseUrl}"`);
    await page.addInitScript({ path: path.join(import.meta.dirname, "probe.js") });
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Network.enable");
    await devtools.send("Network.emulateNetworkConditions", LINK);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });

    const sizes = await load(page, url);
    // From the hover, so that work done ahead of the click counts too.
    const busyBefore = await busyMs(devtools);
    const clicking = await hover(page);
    assert.equal(realtime.calls.length, 0, "A call was placed before the click.");
    await clicking();
    await page.waitForFunction(() => window.probe.connected, undefined, SELDOM);
    const call = await realtime.nextCall();
    const unlinked = await navigate(page, call, "settings");
    const mainThread = (await busyMs(devtools)) - busyBefore;
    const linked = await navigate(page, call, "help");
    const lost = SOUND_MS - (await heardMs(call));

    const { clicked, opened, connected, openedEarly } = await page.evaluate(() => ({
      ...window.probe,
      peer: undefined,
    }));
    assert(!openedEarly, "The microphone opened before the click.");
    assert.deepEqual(realtime.refusals, []);
    return {
      ...sizes,
      scriptInCall: await kilobytes(page, SCRIPT),
      connected: connected - clicked,
      captured: opened - clicked + Math.max(0, lost),
      unlinked,
      linked,
      mainThread,
      roundTrip: await roundTrip(page),
    };
  } finally {
    await page.close();
  }
}

// Seldom, so that asking costs the page nothing. The probe holds the exact times.
const SELDOM = { polling: 100 };

/** How long the main thread has spent on tasks so far. */
async function busyMs(devtools: CDPSession) {
  const { metrics } = await devtools.send("Performance.getMetrics");
  return 1000 * metrics.find(({ name }) => name === "TaskDuration")!.value;
}

const SCRIPT = /\.m?js(\?|$)/;

/** The compressed bodies of the responses so far whose address matches. */
async function kilobytes(page: Page, address: RegExp, askedBefore = Infinity) {
  const entries = await page.evaluate(() => performance.getEntries().map((e) => e.toJSON()));
  const counted = entries.filter((e) => address.test(e.name) && e.startTime <= askedBefore);
  const bodies = new Map(counted.map(({ name, encodedBodySize = 0 }) => [name, encodedBodySize]));
  return [...bodies.values()].reduce((sum, bytes) => sum + bytes, 0) / 1000;
}

async function load(page: Page, url: string) {
  await page.goto(url);
  await dockOf(page).hydrated();
  const usable = await page.evaluate(() => performance.now());
  await page.waitForLoadState("networkidle");
  return {
    script: await kilobytes(page, SCRIPT, usable),
    scriptAtIdle: await kilobytes(page, SCRIPT),
    allAtIdle: await kilobytes(page, /^http/),
  };
}

async function navigate(page: Page, call: Call, target: string): Promise<number> {
  await sleep(COMMAND_MS);
  const sent = Date.now();
  call.respond({ calls: [{ name: "navigate_to", args: { target } }] });
  const shown = await page.waitForFunction((name) => window.probe.shown[name], target, SELDOM);
  return (await shown.jsonValue()) - sent;
}

/** Shows how the emulated link treated the call's own packets. */
const roundTrip = (page: Page): Promise<number> =>
  page.evaluate(async () => {
    const stats = [...(await window.probe.peer.getStats()).values()];
    return 1000 * stats.find(({ nominated }) => nominated).currentRoundTripTime;
  });
