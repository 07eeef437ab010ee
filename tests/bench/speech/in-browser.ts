import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, type Page } from "@playwright/test";
import { encode } from "next-auth/jwt";
import { joinSamples, SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { launchOptions } from "@/tests/support/browser";
import { dockOf } from "@/tests/support/dock";
import { createMicrophone } from "@/tests/support/microphone";
import { hover } from "../hover";
import { toWav } from "./clips";
import type { Outcome, Trial } from "./trials";

type Noted = {
  at: number;
  path?: string;
  ms?: number;
  heard?: string;
  reply?: string;
  task?: number;
};

const ADMIN = "admin@example.com";
const COOKIE = "authjs.session-token";

/** Lets the benchmark sign in, so that guarded routes count too. */
export const APP_ENV = { AUTH_SECRET: randomBytes(32).toString("hex"), AUTH_ADMIN_EMAILS: ADMIN };

/** Silence while the cached models load. */
const LEAD_IN_MS = 6000;

/** Chromium with a profile on disk, as a visitor's has, and `audio` behind its microphone. */
export async function withPage<T>(
  audio: Float32Array,
  work: (page: Page) => Promise<T>,
): Promise<T> {
  const dir = mkdtempSync(path.join(tmpdir(), "speech-"));
  const microphone = createMicrophone();
  writeFileSync(path.join(dir, "speech.wav"), toWav(audio));
  microphone.willHear(LEAD_IN_MS / 1000, path.join(dir, "speech.wav"));
  const browser = await chromium.launchPersistentContext(dir, launchOptions(microphone.file));
  try {
    const token = { sub: "bench", email: ADMIN };
    const value = await encode({ token, secret: APP_ENV.AUTH_SECRET, salt: COOKIE });
    await browser.addCookies([{ name: COOKIE, value, domain: "localhost", path: "/" }]);
    await browser.addInitScript({ path: path.join(import.meta.dirname, "probe.js") });
    return await work(await browser.newPage());
  } finally {
    await browser.close();
    microphone.remove();
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Loads the page, rests the pointer on the button and clicks. Gives the time until ready. */
export async function start(page: Page, url: string): Promise<number> {
  await page.mouse.move(0, 0);
  await page.goto(url, { waitUntil: "networkidle" });
  const click = await hover(page);
  await click();
  await page.waitForFunction(() => window.probe.ready, undefined, {
    polling: 250,
    timeout: 120_000,
  });
  return page.evaluate("probe.ready - probe.clicked");
}

/** Milliseconds from click to ready on each of several visits. Only the first downloads. */
export const readyTimes = (url: string, visits: number) =>
  withPage(new Float32Array(), async (page) => {
    const times: number[] = [];
    while (times.length < visits) times.push(await start(page, url));
    return times;
  });

/** Plays the trials into the microphone in real time, one after another, in one session. */
export const play = (url: string, trials: Trial[], { timed = false } = {}) =>
  withPage(joinSamples(trials.map(({ audio }) => audio)), async (page): Promise<Outcome[]> => {
    await page.addInitScript(`window.timeSpeech = ${timed}`);
    await start(page, url);
    await start(page, url);

    let end = LEAD_IN_MS;
    const slots = trials.map((trial) => {
      const from = end;
      return { trial, from, to: (end += (1000 * trial.audio.length) / SAMPLE_RATE) };
    });
    await sleep(end);
    await dockOf(page).expectStatus("connected");

    const events: Noted[] = await page.evaluate("probe.events");
    return slots.map(({ trial, from, to }) => {
      const own = events.filter(({ at }) => at >= from && at < to);
      const opened = [...new Set(own.flatMap(({ path }) => path ?? []))];
      return {
        ...trial,
        opened,
        heard: own.flatMap(({ heard }) => heard ?? []).join(" | "),
        asked: opened.length === 0 && own.some(({ reply }) => reply),
        longestTask: Math.max(0, ...own.map(({ task = 0 }) => task)),
        ms: own.find(({ path }) => path)?.ms,
      };
    });
  });
