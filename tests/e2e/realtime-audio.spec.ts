import { SPEECH_LEVEL } from "../support/realtime/call";
import { expect, test } from "../support/test";
import { until } from "../support/until";

test.use({ withKey: true });

const TALKING = Array(30).fill("i-was-at-home-all-day");

/** How much speech there is in the next packets to arrive. */
async function speechInNext(packets, call) {
  const { speechMs, audio } = call;
  const end = audio.length + packets;
  await until("more audio", () => audio.length >= end);
  return call.speechMs - speechMs;
}

test("words spoken during the handshake arrive, and the call catches up", async ({
  microphone,
  realtime,
  startCall,
}) => {
  microphone.willHear("open-my-profile", 2.5, "yes");
  // The first phrase is over before there is a call to carry it.
  realtime.delays.calls = 1800;
  const call = await startCall();

  const loud = () => call.audio.flatMap(({ level }, index) => (level > SPEECH_LEVEL ? index : []));
  const second = await until(
    "the second phrase",
    () => loud().findIndex((index, at, all) => index - all[at - 1] > 25) + 1,
  );
  const [start, end, next] = [0, second - 2, second - 1].map((at) => loud()[at] * 20);
  expect(end - start, "the first phrase, whole").toBeGreaterThan(1000);
  expect(next - end, "the pause, shortened").toBeLessThan(2000);
});

test("mute sends silence, and keeps nothing for later", async ({
  page,
  dock,
  microphone,
  resources,
  startCall,
}) => {
  microphone.willHear(...TALKING);
  const call = await startCall();
  await expect.poll(() => call.speechMs).toBeGreaterThan(100);

  await dock.button("Mute").click();
  expect(await resources.live()).toMatchObject({ tracks: 1 });
  expect(await page.evaluate(() => window.seen.tracks[0].enabled)).toBe(false);
  await speechInNext(15, call);
  expect(await speechInNext(40, call)).toBe(0);

  await dock.button("Unmute").click();
  const before = call.speechMs;
  await expect.poll(() => call.speechMs).toBeGreaterThan(before + 100);
});

test("push-to-talk sends sound only while held, then asks for an answer", async ({
  page,
  dock,
  microphone,
  startCall,
}) => {
  microphone.willHear(...TALKING);
  await page.addInitScript(() => localStorage.setItem("navai.preferences", '{"pushToTalk":true}'));
  const call = await startCall();
  expect(call.session.audio.input.turn_detection).toBeNull();
  expect(await speechInNext(30, call)).toBe(0);

  await dock.button("Hold to talk").hover();
  await page.mouse.down();
  await expect.poll(() => call.speechMs).toBeGreaterThan(200);
  expect(call.sent("input_audio_buffer.commit")).toEqual([]);
  await page.mouse.up();
  await expect(dock.root).toContainText("Okay.");
  expect(call.events.slice(-2).map(({ type }) => type)).toEqual([
    "input_audio_buffer.commit",
    "response.create",
  ]);
  expect(await speechInNext(20, call)).toBe(0);

  await dock.button("Voice panel").click();
  await dock.button("Preferences").click();
  await dock.root.getByLabel("Push to talk").uncheck();
  await expect.poll(() => call.session.audio.input.turn_detection?.type).toBe("semantic_vad");
});

test("a push-to-talk turn that ends during the handshake is heard and answered", async ({
  page,
  dock,
  microphone,
  realtime,
}) => {
  microphone.willHear(...TALKING);
  realtime.delays.calls = 60_000;
  await page.addInitScript(() => localStorage.setItem("navai.preferences", '{"pushToTalk":true}'));
  await page.goto("/");
  await dock.hydrated();
  await dock.startButton.click();
  await until("the offer", () => realtime.requests.includes("POST /v1/realtime/calls"));
  await dock.button("Hold to talk").click({ delay: 1000 });
  realtime.skipDelays();

  const call = await realtime.nextCall();
  await until("the turn to end", () => call.sent("input_audio_buffer.commit").length);
  expect(call.speechMs).toBeGreaterThan(300);
  await expect(dock.root).toContainText("Okay.");
});

test("blocked autoplay offers a button that turns the sound on", async ({
  page,
  dock,
  startCall,
}) => {
  // Chromium always lets a page with an open microphone play, so this imitates a stricter browser.
  await page.addInitScript(() => {
    const { play } = HTMLMediaElement.prototype;
    Object.defineProperty(HTMLMediaElement.prototype, "autoplay", { set() {} });
    HTMLMediaElement.prototype.play = async function () {
      window.speaker = this;
      if (window.event?.type !== "click") throw new DOMException("", "NotAllowedError");
      return play.call(this);
    };
  });
  const call = await startCall();
  call.respond({ say: "Can you hear me?", speakMs: 60_000 });
  await expect(dock.button("Turn on sound")).toBeVisible();
  expect(await page.evaluate(() => window.speaker.paused)).toBe(true);

  await dock.button("Turn on sound").click();
  await expect(dock.button("Turn on sound")).toBeHidden();
  await page.waitForFunction(() => !window.speaker.paused && window.speaker.currentTime > 0);
});
