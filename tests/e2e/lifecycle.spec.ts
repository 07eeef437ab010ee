import { startApp } from "../support/app";
import { buildDir } from "../support/build";
import { dockOf } from "../support/dock";
import { expect, test } from "../support/test";

test.use({ withKey: true });

test("stopping at any stage leaves nothing open and never connects late", async ({
  page,
  dock,
  realtime,
  resources,
}) => {
  await page.goto("/");
  await dock.hydrated();

  await test.step("during the permission prompt", async () => {
    await page.evaluate(() => {
      const { mediaDevices } = navigator;
      mediaDevices.getUserMedia = async (constraints) => {
        delete mediaDevices.getUserMedia;
        await new Promise((resolve) => (window.allow = resolve));
        return mediaDevices.getUserMedia(constraints);
      };
    });
    await dock.startButton.click();
    await dock.stop();
    await page.evaluate(() => window.allow());
    await expect.poll(resources.opened).toMatchObject({ tracks: 1 });
    await resources.expectNoneLive();
    expect(realtime.requests).not.toContain("POST /v1/realtime/calls");
  });

  for (const [stage, reached] of [
    ["calls", () => realtime.requests.includes("POST /v1/realtime/calls")],
    ["mint", () => realtime.requests.includes("POST /v1/realtime/client_secrets")],
    ["config", () => realtime.calls.length > 0],
  ]) {
    await test.step(`while waiting for ${stage}`, async () => {
      Object.assign(realtime, { delays: { [stage]: 60_000 }, requests: [] });
      await dock.startButton.click();
      await expect.poll(reached).toBe(true);
      await dock.stop();
      realtime.skipDelays();
      await resources.expectNoneLive();
    });
  }

  await test.step("and a double click then places one call", async () => {
    await dock.expectStatus("idle");
    await dock.startButton.dblclick();
    await dock.expectStatus("connected");
    expect(await resources.live()).toEqual({ tracks: 1, peers: 1, contexts: 1, workers: 0 });
    await expect.poll(() => realtime.calls.filter(({ closed }) => !closed).length).toBe(1);
  });
});

test("the call is placed while scripts are still loading", async ({ page, dock, realtime }) => {
  await page.goto("/");
  await dock.hydrated();
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/\/chunks\/.*\.js/, (route) => released.then(() => route.continue()));
  await dock.startButton.click();
  await expect.poll(() => realtime.calls.length).toBe(1);
  await dock.expectStatus("connecting");

  release();
  const call = await realtime.nextCall();
  await dock.expectStatus("connected");
  expect(await call.callTool("navigate_to", { target: "settings" })).toMatchObject({ ok: true });
});

test("starting voice stops it in the other tab", async ({
  context,
  dock,
  resources,
  startCall,
}) => {
  const call = await startCall();
  const otherTab = await context.newPage();
  const other = dockOf(otherTab);
  await otherTab.goto("/help");
  await other.start();
  await expect(dock.state).toHaveText("Moved to another tab");
  await resources.expectNoneLive();
  await expect.poll(() => call.closed).toBe(true);

  await dock.start();
  await other.expectStatus("idle");
  await dock.expectStatus("connected");
});

test("in Strict Mode the hook places one call, which unmounting ends", async ({
  page,
  dock,
  realtime,
  resources,
}) => {
  // Only a development server runs Strict Mode, and it compiles on demand.
  test.setTimeout(300_000);
  const dev = await startApp({ dir: buildDir("fixture"), env: realtime.env, command: "dev" });
  try {
    // On a slow machine, compiling a handler outlasts the page's wait for it.
    for (const path of [
      "/lab",
      "/navai/status",
      "/navai/functions",
      "/navai/realtime/client-secret",
    ])
      await fetch(dev.url + path);
    await page.goto(`${dev.url}/lab`);
    await dock.hydrated();
    await page.getByRole("button", { name: "Mount a hook" }).click();
    await page.getByRole("button", { name: "Start the hook twice" }).click();
    await expect(page.getByText("Hook: connected")).toBeVisible({ timeout: 90_000 });
    expect(await resources.opened()).toEqual({ tracks: 1, peers: 1, contexts: 1, workers: 0 });
    const call = await realtime.nextCall();
    expect(await call.callTool("count_up", { payload: { by: 1 } })).toMatchObject({ ok: true });

    await page.getByRole("button", { name: "Unmount a hook" }).click();
    await resources.expectNoneLive();
    await expect.poll(() => call.closed).toBe(true);
  } finally {
    await dev.stop();
  }
});

/** Starts and stops in the page itself, which is quicker. Each stop comes at the next stage. */
async function cycle(dock, times, stages) {
  await dock.hydrated();
  await dock.root.evaluate(
    async (root, [times, stages]) => {
      const until = async (done) => {
        while (!done()) await new Promise((resolve) => setTimeout(resolve, 2));
      };
      const toggle = () => root.querySelector("[aria-label$=' voice']").click();
      for (let index = 0; index < times; index++) {
        const stage = stages[index % stages.length];
        const opened = window.seen[stage]?.length;
        toggle();
        await until(
          () => root.dataset.voiceStatus === stage || window.seen[stage]?.length > opened,
        );
        toggle();
        await until(() => root.dataset.voiceStatus === "idle");
      }
    },
    [times, stages],
  );
}

test("200 starts and stops leave nothing behind", async ({ page, dock, realtime, resources }) => {
  test.slow();
  await page.goto("/");
  await cycle(dock, 200, ["connecting", "tracks", "peers", "connected"]);
  await resources.expectNoneLive();
  expect((await resources.opened()).peers).toBeGreaterThanOrEqual(100);
  await expect.poll(() => realtime.calls.every(({ closed }) => closed)).toBe(true);
});

test.describe("on the device", () => {
  test.use({ withKey: false });

  test("starts and stops leave no worker behind", async ({ page, dock, resources }) => {
    await page.goto("/");
    await cycle(dock, 18, ["connecting", "tracks", "workers"]);
    await cycle(dock, 1, ["connected"]);
    // The last one waits 15 seconds for another start.
    await expect.poll(() => page.workers(), { timeout: 30_000 }).toEqual([]);
    await resources.expectNoneLive();
  });
});
