import { ERROR_MESSAGES } from "@/lib/navai/errors";
import { expect, test } from "../support/test";

test.use({ withKey: true });

async function expectFailure(code, { page, dock }) {
  await dock.hydrated();
  await dock.startButton.click();
  await expect(dock.alert).toHaveText(ERROR_MESSAGES[code]);
  await dock.type("go to help");
  await expect(page).toHaveURL(/\/help$/);
  await page.getByRole("navigation").getByRole("link", { name: "Profile" }).click();
  await expect(page).toHaveURL(/\/profile$/);
}

test("a denied, missing, busy or unplugged microphone is named", async ({
  page,
  dock,
  realtime,
  resources,
}) => {
  await page.goto("/");
  for (const [name, code] of [
    ["NotAllowedError", "mic_denied"],
    ["NotFoundError", "mic_missing"],
    ["NotReadableError", "mic_busy"],
  ]) {
    await page.evaluate((name) => {
      navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException("", name));
    }, name);
    await expectFailure(code, { page, dock });
    await resources.expectNoneLive();
  }
  expect(realtime.requests).not.toContain("POST /v1/realtime/calls");

  await page.evaluate(() => delete navigator.mediaDevices.getUserMedia);
  await dock.start();
  await page.evaluate(() => window.seen.tracks[0].dispatchEvent(new Event("ended")));
  await expect(dock.alert).toHaveText(ERROR_MESSAGES.mic_unplugged);
  await resources.expectNoneLive();
});

test("a long permission prompt places no call and times nothing out", async ({
  page,
  dock,
  realtime,
}) => {
  await page.clock.install();
  await page.goto("/");
  await dock.hydrated();
  await page.evaluate(() => {
    const allowed = new Promise((resolve) => (window.allow = resolve));
    const ask = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = (constraints) => allowed.then(() => ask(constraints));
  });
  await dock.startButton.click();
  await dock.expectStatus("connecting");
  await page.clock.fastForward(60_000);
  expect(realtime.requests).not.toContain("POST /v1/realtime/calls");

  await page.evaluate(() => window.allow());
  await dock.expectStatus("connected");
});

test("an insecure origin is named", async ({ page, app, dock }) => {
  // The test answers for this host, so no request for it leaves the browser.
  const origin = "http://insecure.test";
  await page.route(`${origin}/**`, async (route) => {
    const url = route.request().url().replace(origin, app.url);
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await page.goto(origin);
  await expectFailure("insecure_origin", { page, dock });
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test("a browser with no WebRTC is named", async ({ page, dock, resources }) => {
  await page.addInitScript(() => delete window.RTCPeerConnection);
  await page.goto("/");
  await expectFailure("no_webrtc", { page, dock });
  await resources.expectNoneLive();
});

for (const name of ["RTCPeerConnection", "AudioContext"]) {
  test(`a browser that refuses to make an ${name} gets a message`, async ({
    page,
    dock,
    resources,
  }) => {
    await page.goto("/");
    await page.evaluate((name) => {
      window[name] = function () {
        throw new DOMException("Blocked by an extension.", "NotAllowedError");
      };
    }, name);
    await dock.hydrated();
    await Promise.all([page.waitForResponse(/client-secret/), dock.startButton.hover()]);
    await dock.startButton.click();
    await dock.expectStatus("error");
    await expect(dock.alert).toBeVisible();
    await resources.expectNoneLive();
  });
}

test("what failed on hover is tried again at the click", async ({ page, dock, resources }) => {
  await page.goto("/");
  await page.evaluate(() => {
    for (const [{ prototype }, method] of [
      [AudioWorklet, "addModule"],
      [RTCPeerConnection, "createOffer"],
    ]) {
      prototype[method] = async () => {
        delete prototype[method];
        throw new DOMException("Not now.", "AbortError");
      };
    }
  });
  await dock.hydrated();
  await dock.startButton.hover();
  await expect.poll(resources.opened).toMatchObject({ peers: 1, contexts: 1 });
  await dock.start();
  expect(await resources.live()).toMatchObject({ peers: 1, contexts: 1 });
});

test("a browser with no worklets is left with nothing open", async ({ page, dock, resources }) => {
  await page.addInitScript(() => delete BaseAudioContext.prototype.audioWorklet);
  await page.goto("/");
  await dock.hydrated();
  await dock.startButton.click();
  await dock.expectStatus("error");
  await resources.expectNoneLive();
});
