import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { MODELS_VERSION } from "@/lib/navai/on-device/model-files";
import { SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { startApp } from "@/tests/support/app";
import { dockOf } from "@/tests/support/dock";
import { hover } from "../hover";
import { APP_ENV, play, start, withPage } from "../speech/in-browser";
import { requests, type Trial } from "../speech/trials";
import { judge, percentile } from "./report";

/** The silence that must pass before speech counts as over. */
const PAUSE_MS = 192;
const ALLOWANCE_MS = 150;
const SETTLE_MS = 1000;

/** The speech alone, without the quiet that a trial has around it. */
const clipOf = ({ audio }: Trial) => audio.slice(0.4 * SAMPLE_RATE, -1.4 * SAMPLE_RATE);

const [{ text: FLOOR_WORKER }] = buildSync({
  entryPoints: [path.join(import.meta.dirname, "floor.worker.ts")],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;

async function floors(page: Page, url: string, clips: Float32Array[] = []) {
  const folder = `${url}/models/${MODELS_VERSION}`;
  // The site's policy allows no worker made from a blob.
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Page.enable");
  await devtools.send("Page.setBypassCSP", { enabled: true });
  // A file of the same origin, so that the caches are shared and no app runs.
  await page.goto(`${folder}/onnxruntime.js`);
  return page.evaluate<{ opening: number; decodes: number[] }>(
    ({ script, ...job }) =>
      new Promise((resolve, reject) => {
        const blob = new Blob([script], { type: "text/javascript" });
        const worker = new Worker(URL.createObjectURL(blob), { type: "module" });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message ?? "The worker did not load."));
        worker.postMessage(job);
      }),
    { script: FLOOR_WORKER, folder, clips },
  );
}

async function startAgain(page: Page): Promise<number> {
  await sleep(SETTLE_MS);
  await dockOf(page).stop();
  await page.evaluate("probe.ready = 0");
  const click = await hover(page);
  await click();
  await page.waitForFunction(() => window.probe.ready, undefined, { polling: 250 });
  return page.evaluate("probe.ready - probe.clicked");
}

/** The app's starts and the bare ones take turns, so that both meet the same machine. */
const starts = (url: string, visits: number, clips: Float32Array[]) =>
  withPage(new Float32Array(), async (page) => {
    const times = { ready: [], again: [], opening: [] };
    // Downloads the models.
    await start(page, url);
    while (times.ready.length < visits) {
      times.ready.push(await start(page, url));
      times.again.push(await startAgain(page));
      times.opening.push((await floors(page, url)).opening);
    }
    return { ...times, decodes: (await floors(page, url, clips)).decodes };
  });

/** On-device voice has no counterpart in NAVAI, so it is held against what the models alone take. */
export async function compareWithFloors(site: string, visits: number) {
  const { url, stop } = await startApp({ dir: site, env: APP_ENV });
  try {
    const trials = requests(1).filter(({ voice }) => ["slt", "rms"].includes(voice));
    const { ready, again, opening, decodes } = await starts(url, visits, trials.map(clipOf));
    const outcomes = await play(url, trials, { timed: true });
    const toPage = outcomes.flatMap(({ opened, path, ms }) => (opened[0] === path ? ms! : []));
    const tasks = outcomes.map(({ longestTask }) => longestTask);
    const limit = Math.max(PAUSE_MS, percentile(decodes, 50)) + ALLOWANCE_MS;
    judge([
      ["Floor: one encode and decode", decodes, 50],
      ["End of speech to new page", toPage, 50, limit],
      ["The same, 90th percentile", toPage, 90, 2.5 * limit],
      ["Floor: opening the models", opening, 50],
      ["Click to ready, models cached", ready, 50, 1.25 * percentile(opening, 50)],
      ["A second start on the same page", again, 50, 300],
      ["Longest main-thread task, if over 50", tasks, 100, 100],
    ]);
  } finally {
    await stop();
  }
}
