import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, type Locator, type Page } from "@playwright/test";
import { freePort, startApp } from "../../support/app";
import { dockOf } from "../../support/dock";
import { startRealtimeServer } from "../../support/realtime/server";
import { LATE_TEXTS } from "../../support/late-script";
import { addVoice, edit, tryCommands } from "../existing-app";
import { launch, speakAndNavigate } from "../serve";
import { openPage, shell, type Defer } from "../workspace";

/** Gzipped. What the first page of the template needs and a call there adds, in docs/performance.md. */
const MAX_SCRIPT_BYTES = 426_000;
const SOON = { timeout: 30_000 };

/** Next.js 15 with webpack, zod 3 and a stylesheet that takes no care of the dock. */
export async function checkNext15(defer: Defer) {
  const dir = await addVoice("next-15", ".");
  edit(path.join(dir, "ai/voice.tsx"), 'placement="center"', 'placement="bottom-right"');
  const page = await buildAndUse(defer, dir);
  const dock = dockOf(page);

  await page.goto(new URL("/loans", page.url()).href);
  await expectClear(dock.root, page.getByRole("navigation"));
  const { x, width } = (await dock.root.boundingBox())!;
  expect(x + width).toBeCloseTo(page.viewportSize()!.width - 12, 0);

  // A bar that comes while a question waits moves no button. Afterwards the dock makes way.
  await dock.type("click renew");
  const confirm = await dock.button("Confirm").boundingBox();
  await page.getByRole("navigation").evaluate((bar) => (bar.style.height = "120px"));
  await page.waitForTimeout(1000);
  expect(await dock.button("Confirm").boundingBox()).toEqual(confirm);
  await dock.type("no");
  await expectClear(dock.root, page.getByRole("navigation"));

  await dock.type("click renew");
  await dock.button("Confirm").click();
  await expect(page.getByRole("dialog").locator(dock.root)).toBeVisible(SOON);
  await expect(dock.startButton).toHaveCSS("background-color", "rgb(81, 73, 224)");
  await expect(dock.startButton.locator("svg")).toHaveCSS("stroke", "rgb(255, 255, 255)");
}

/** Next.js 16 with Turbopack, `src/`, shadcn/ui, `cacheComponents` and a frame that fills the window. */
export async function checkNext16(defer: Defer) {
  const dir = await addVoice("next-16", "src");
  const page = await buildAndUse(defer, dir);
  const dock = dockOf(page);
  const middleOf = async (locator: Locator) => {
    const { x, width } = (await locator.boundingBox())!;
    return x + width / 2;
  };

  await page.goto(new URL("/settings", page.url()).href);
  await expect(dock.root).toBeVisible(SOON);
  await expect(dock.startButton).toHaveCSS("background-color", "rgb(0, 110, 80)");
  expect(await middleOf(dock.root)).toBeCloseTo(await middleOf(page.getByRole("main")), 0);
  await page.getByRole("link", { name: "Stock" }).click();
  await expectClear(dock.root, page.getByText("Page size"));

  // The first step leaves for a slow page, so the second must not run on this one.
  await page.route("**/books/7*", (route) => void setTimeout(() => route.continue(), 2000));
  await dock.type("click newest and then click star");
  await page.waitForURL("**/books/7");
  expect(await page.title()).not.toContain("starred");

  await speakAndNavigate(defer, ...(await serve(defer, dir, "dev")));
}

async function serve(defer: Defer, dir: string, script: string) {
  const port = await freePort();
  const server = launch(defer, dir, `npm run ${script} -- -p ${port} -H localhost`);
  return [server, `http://localhost:${port}`] as const;
}

/** Gives the page that spoke with no key. */
async function buildAndUse(defer: Defer, dir: string): Promise<Page> {
  await shell(dir, "npm run build");
  await tryCommands(dir);
  await callAsMember(defer, dir);

  const page = await speakAndNavigate(defer, ...(await serve(defer, dir, "start")));
  const dock = dockOf(page);
  await dock.stop();
  await dock.type("stamp two cards");
  await expect(dock.root).toContainText("Stamped 2 cards.", SOON);
  await dock.type("open the book Middlemarch");
  await page.waitForURL("**/books/12");
  return page;
}

/** With a key a guest is refused, and whoever the app's `getUser` knows gets a call. */
async function callAsMember(defer: Defer, dir: string) {
  const realtime = await startRealtimeServer();
  defer(() => realtime.close());
  const app = await startApp({ dir, env: { ...realtime.env, NAVAI_ALLOW_GUESTS: "" } });
  defer(app.stop);
  const post = (address: string, body: object) =>
    fetch(`${app.url}/navai/${address}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    }).then(({ status }) => status);
  expect(await post("realtime/client-secret", {})).toBe(401);
  expect(await post("functions/execute", { function_name: "read_fines" })).toBe(401);

  const page = await openPage(defer);
  const dock = dockOf(page);
  const bodies: Promise<string>[] = [];
  page.on("response", (response) => {
    if (response.request().resourceType() === "script") bodies.push(response.text());
  });
  const holding = async (text: string) =>
    (await Promise.all(bodies)).filter((script) => script.includes(text));
  await page.goto(app.url, { waitUntil: "networkidle" });
  for (const text of [...Object.values(LATE_TEXTS), "ZodError", "Stamped"]) {
    expect(await holding(text), text).toHaveLength(0);
  }

  // Signed in with no page load, as hosted sign-in services do it.
  await page.evaluate(() => (document.cookie = "member=1"));
  await page.getByRole("link", { name: "Settings" }).click();
  await expect(dock.root).toContainText("audio goes to OpenAI", SOON);
  await dock.start();
  const call = await realtime.nextCall();
  expect((await call.callTool("read_fines", {})).result).toBe("Member owes nothing.");
  await call.callTool("navigate_to", { target: "home" });
  await page.waitForURL(`${app.url}/`);

  await expect.poll(() => holding(LATE_TEXTS.sdk), SOON).toHaveLength(1);
  const sizes = (await Promise.all(bodies)).map((script) => gzipSync(script).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(MAX_SCRIPT_BYTES);
  expect(await holding(LATE_TEXTS.sdkRunner)).toHaveLength(0);
  expect(await holding("owes nothing")).toHaveLength(0);
  expect(realtime.refusals).toEqual([]);
  page.removeAllListeners("response");
  await Promise.all(bodies);
  await page.close();
}

async function expectClear(dock: Locator, part: Locator) {
  await expect(dock).toBeVisible(SOON);
  const isApart = async () => {
    const [a, b] = [(await dock.boundingBox())!, (await part.boundingBox())!];
    return a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y;
  };
  await expect.poll(isApart, SOON).toBe(true);
}
