// Times one reading of a page's controls in Chromium: npm run bench:controls
import { cpus } from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";
import { build } from "esbuild";
import { ensureBrowser } from "../support/browser";

/** The median time that a reading may take, in milliseconds, by the number of controls. */
const BUDGETS = new Map([
  [500, 30],
  [5000, 300],
]);
const READINGS = 15;
const CONTROLS_PER_ROW = 5;

const row = (at: number) => `<tr>
  <td><input type="checkbox" aria-label="Select"></td>
  <td><a href="/invoices/${at}">Invoice ${at}</a></td>
  <td><span>Customer ${at % 97}</span></td>
  <td><label for="note${at}">Note</label><input id="note${at}"></td>
  <td><button>Send</button><button><svg aria-hidden="true" width="9" height="9"></svg><span>Delete</span></button></td>
</tr>`;

const { outputFiles } = await build({
  entryPoints: [path.join(import.meta.dirname, "../../lib/navai/controls/read.ts")],
  bundle: true,
  minify: true,
  globalName: "controls",
  write: false,
});

// A string, since tsx would add helpers to a function that the page does not have.
const TIME_ONE_READING = `(() => {
  // A change drops the browser's caches, as a render would.
  document.body.append(document.createElement("p"));
  document.body.offsetHeight;
  const start = performance.now();
  const count = controls.readControls().length;
  return { count, ms: performance.now() - start };
})()`;

const browser = await chromium.launch({ executablePath: ensureBrowser() });
console.log(`${cpus()[0]?.model}, Chromium ${browser.version()}`);
for (const [size, budget] of BUDGETS) {
  const page = await browser.newPage();
  const rows = Array.from({ length: size / CONTROLS_PER_ROW }, (_, at) => row(at));
  await page.setContent(
    `<!doctype html><main><table><tbody>${rows.join("")}</tbody></table></main>`,
  );
  await page.addScriptTag({ content: outputFiles[0]?.text });

  const times: number[] = [];
  for (let reading = 0; reading < READINGS; reading++) {
    const { count, ms } = await page.evaluate<{ count: number; ms: number }>(TIME_ONE_READING);
    if (count !== size) throw new Error(`Read ${count} of ${size} controls.`);
    times.push(ms);
  }
  const first = times[0] ?? NaN;
  const median = times.sort((a, b) => a - b)[READINGS >> 1] ?? NaN;
  console.log(
    `${size} controls: median ${median.toFixed(1)} ms, first ${first.toFixed(1)} ms, budget ${budget} ms`,
  );
  if (!(median <= budget)) process.exitCode = 1;
  await page.close();
}
await browser.close();
