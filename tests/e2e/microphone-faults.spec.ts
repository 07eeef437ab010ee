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

test("a browser with no worklets is told so, and left with nothing open", async ({
  page,
  dock,
  resources,
}) => {
  await page.addInitScript(() => delete BaseAudioContext.prototype.audioWorklet);
  await page.goto("/");
  await dock.hydrated();
  await dock.startButton.click();
  await expect(dock.alert).toHaveText(ERROR_MESSAGES.browser_unsupported);
  await expect(dock.button("Use on-device voice")).toBeHidden();
  await resources.expectNoneLive();
});

test("audio that the system takes away comes back, by itself or at a tap", async ({
  page,
  dock,
  microphone,
  resources,
  startCall,
}) => {
  microphone.willHear(...Array(30).fill("i-was-at-home-all-day"));
  const call = await startCall();
  async function expectToHear() {
    await expect(dock.state).toHaveText("Listening");
    const before = call.speechMs;
    await expect.poll(() => call.speechMs).toBeGreaterThan(before + 400);
  }
  const setTrackMuted = (muted) =>
    page.evaluate((muted) => {
      const track = window.seen.tracks.at(-1);
      Object.defineProperty(track, "muted", { value: muted, configurable: true });
      track.dispatchEvent(new Event(muted ? "mute" : "unmute"));
    }, muted);

  await page.evaluate(() => window.seen.contexts.at(-1).suspend());
  await expectToHear();

  await test.step("where only a gesture may resume it", async () => {
    await page.evaluate(() => {
      const context = window.seen.contexts.at(-1);
      context.resume = async () => {
        if (window.event?.type === "click") await AudioContext.prototype.resume.call(context);
      };
      return context.suspend();
    });
    await expect(dock.state).toContainText("Paused");
    await dock.button("Resume").click();
    await expectToHear();
  });

  await test.step("a muted track", async () => {
    for (const unmute of [() => setTrackMuted(false), () => dock.button("Resume").click()]) {
      await setTrackMuted(true);
      await expect(dock.state).toContainText("Paused");
      await unmute();
      await expectToHear();
    }
    expect(await resources.opened()).toMatchObject({ tracks: 2 });
    expect(await resources.live()).toMatchObject({ tracks: 1 });
  });
});

test.describe("on the device", () => {
  test.use({ withKey: false });

  test("running out of memory is named", async ({ page, dock }) => {
    await page.route(/\/models\/.*\.m?js$/, (route) =>
      route.fulfill({
        contentType: "text/javascript",
        body: 'throw new RangeError("WebAssembly.Memory(): could not allocate memory");',
      }),
    );
    await page.goto("/");
    await expectFailure("out_of_memory", { page, dock });
  });

  test("speech is unlocked inside the click, as WebKit demands", async ({ page, dock }) => {
    await page.addInitScript(() => {
      localStorage.setItem("navai.preferences", '{"speakReplies":true}');
      speechSynthesis.speak = () => (window.firstSpokeIn ??= `${window.event?.type}`);
    });
    await page.goto("/");
    await dock.hydrated();
    await dock.startButton.click();
    expect(await page.evaluate(() => window.firstSpokeIn)).toBe("click");
  });
});
