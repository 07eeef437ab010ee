import { liveMicrophone } from "../support/live-microphone";
import { expect, test } from "../support/test";

function requestsOf(context) {
  const urls: string[] = [];
  context.on("request", (request) => urls.push(request.url()));
  return urls;
}

/** Each page opened from now on, in order. */
function visitsOf(page) {
  const paths: string[] = [];
  page.on("framenavigated", (frame) => paths.push(new URL(frame.url()).pathname));
  return () => [...new Set(paths)];
}

const prefer = (page, preferences) =>
  page.addInitScript(
    (value) => localStorage.setItem("navai.preferences", value),
    JSON.stringify(preferences),
  );

const cachedFiles = (page) =>
  page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).map(({ url }) => url.split("/").pop());
  });

test("speech changes the page with no key, from this origin alone, and from the cache next time", async ({
  page,
  context,
  app,
  dock,
  microphone,
  resources,
}) => {
  const requests = requestsOf(context);
  const models = () => requests.filter((url) => url.includes("/models/"));
  await page.goto("/");
  await dock.hydrated();
  await Promise.all([page.waitForEvent("worker"), dock.startButton.hover()]);
  await dock.type("go to help");
  await expect(page).toHaveURL("/help");
  expect(models(), "neither hovering nor typing downloads a model").toEqual([]);

  const visits = visitsOf(page);
  const [decoder, runtime] = ["decoder", ".wasm"].map((file) =>
    context.waitForEvent("response", (answer) => answer.url().includes(file)),
  );
  microphone.willHear(0.3, "i-was-at-home-all-day", 1, "open-my-profile");
  await dock.start();
  await expect(page).toHaveURL("/profile");
  expect(visits()).toEqual(["/profile"]);
  expect((await decoder).headers()["cache-control"]).toContain("immutable");
  expect((await runtime).headers()["content-type"]).toBe("application/wasm");
  expect(requests.filter((url) => new URL(url).origin !== app.url)).toEqual([]);

  requests.length = 0;
  microphone.willHear(0.3, "open-order-forty-two", 1, "stop-listening");
  await page.mouse.move(0, 0);
  await page.reload();
  await dock.hydrated();
  await dock.startButton.hover();
  await expect.poll(models, "cached models open on hover").not.toEqual([]);
  expect(await resources.opened()).toMatchObject({ tracks: 0 });
  await dock.startButton.click();
  await expect(page).toHaveURL("/orders/42", { timeout: 30_000 });
  // The runtime is asked for again, but of the HTTP cache, which keeps its compiled code.
  expect(models().filter((url) => !url.includes("onnxruntime"))).toEqual([]);
  await dock.expectStatus("idle");
  expect(await resources.opened()).toMatchObject({ workers: 1 });
});

test("a download that fails halfway is not kept, and words said during the retry are", async ({
  page,
  context,
  dock,
}) => {
  const say = await liveMicrophone(page);
  await context.route("**/*decoder*.gz", async (route) => {
    const body = await (await route.fetch()).body();
    await route.fulfill({ body: body.subarray(0, body.length / 2) });
  });
  await page.goto("/");
  await dock.startButton.click();
  await expect(dock.alert).toContainText("speech models did not download", { timeout: 30_000 });
  await expect.poll(() => page.workers()).toEqual([]);
  expect(await cachedFiles(page)).not.toContain("moonshine-decoder.onnx.gz");
  await dock.type("go to help");
  await expect(page).toHaveURL("/help");

  let release;
  const released = new Promise((resolve) => (release = resolve));
  await context.route("**/*decoder*.gz", (route) => released.then(() => route.continue()));
  await dock.startButton.click();
  await expect(page.getByRole("progressbar")).toHaveAttribute("aria-valuenow", /^[1-5]\d$/);
  await say("open-my-profile");
  await dock.expectStatus("connecting");
  release();
  await expect(page).toHaveURL("/profile", { timeout: 30_000 });
  expect(await cachedFiles(page)).toContain("moonshine-decoder.onnx.gz");
});

test("it takes a spoken yes, but nothing while muted or while it speaks", async ({
  page,
  dock,
}) => {
  const say = await liveMicrophone(page);
  await prefer(page, { speakReplies: true });
  // Headless Chromium has no voices. These ones talk until they are cut short.
  await page.addInitScript(() => {
    window.spoken = [];
    window.SpeechSynthesisUtterance = function (text) {
      this.text = text;
    };
    Object.assign(speechSynthesis, {
      getVoices: () => [false, true].map((localService) => ({ lang: "en-GB", localService })),
      speak: ({ text, voice }) => text && window.spoken.push([text, voice.localService]),
    });
  });
  const button = (name) => dock.root.getByRole("button", { name, exact: true });
  const interrupt = button("Interrupt");
  await page.goto("/");
  await dock.start();
  const visits = visitsOf(page);

  await button("Mute").click();
  await say("open-my-profile");
  await button("Unmute").click();

  await dock.type("erase the note shopping");
  await expect(interrupt).toBeVisible();
  await say("no");
  await interrupt.click();
  await expect(interrupt).toBeHidden();
  await say("yes");
  await expect(page.locator("html")).toHaveAttribute("data-ran", "erased:shopping");

  await say("open-order-forty-two");
  await expect(page).toHaveURL("/orders/42");
  expect(visits()).toEqual(["/orders/42"]);
  await expect
    .poll(() => page.evaluate(() => window.spoken))
    .toEqual([
      ["Erase the note shopping?", true],
      ["Opened order.", true],
    ]);
});

test("talk in the room approves nothing, and then a yes does", async ({ page, dock }) => {
  const say = await liveMicrophone(page);
  const html = page.locator("html");
  const askedAgain = dock.root.getByText("Say yes or no.");
  await page.goto("/");
  await dock.start();
  await dock.type("erase the note shopping");
  await expect(dock.confirmation).toBeVisible();

  // Each clip is one turn in a conversation, with a pause that ends it.
  for (const clip of ["i-was-at-home-all-day", "yeah", "i-was-at-home-all-day", "yes"]) {
    await expect(askedAgain).toHaveCount(0);
    await say(clip);
    await page.waitForTimeout(700);
  }
  await expect(askedAgain.first()).toBeVisible();
  await expect(dock.confirmation).toBeVisible();
  await expect(html).not.toHaveAttribute("data-ran");

  // The longest pause that still counts as a lull in the talk.
  await page.waitForTimeout(4000);
  await say("yes");
  await expect(html).toHaveAttribute("data-ran", "erased:shopping");
});

test("a second start uses the same worker, which has forgotten what it heard", async ({
  page,
  dock,
  resources,
}) => {
  const say = await liveMicrophone(page);
  await page.goto("/");
  await dock.start();
  const visits = visitsOf(page);
  const saying = say("open-order-forty-two");
  // Far enough into the request for the worker to have some of it.
  await page.waitForTimeout(1000);
  await dock.stop();
  await saying;

  await dock.start();
  await say("open-my-profile");
  await expect(page).toHaveURL("/profile");
  expect(visits()).toEqual(["/profile"]);
  expect(await resources.opened()).toMatchObject({ workers: 1 });
});

test("a real word that only resembles a page's name is asked about", async ({ page, dock }) => {
  const say = await liveMicrophone(page);
  await page.goto("/");
  await dock.start();
  await say("open-the-references");
  await expect(dock.button("settings")).toBeVisible();
  await expect(page).toHaveURL("/");
  await say("yes");
  await expect(page).toHaveURL("/settings");
});

test("push-to-talk hears only while the button is down", async ({ page, dock }) => {
  const say = await liveMicrophone(page);
  await prefer(page, { pushToTalk: true });
  await page.goto("/");
  await dock.start();
  const visits = visitsOf(page);

  await say("open-order-forty-two");
  await page.getByRole("button", { name: "Hold to talk" }).focus();
  await page.keyboard.down("Space");
  await say("open-my-profile");
  await page.keyboard.up("Space");
  await expect(page).toHaveURL("/profile");
  expect(visits()).toEqual(["/profile"]);
});
