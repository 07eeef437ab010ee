import { ERROR_MESSAGES } from "@/lib/navai/errors";
import { MODEL_DENIED, NO_CREDIT, WRONG_REGION } from "../support/realtime/faults";
import { expect, test } from "../support/test";

test.use({ withKey: true });

/** Every status that the dock shows from now on. */
async function recordStatuses(dock) {
  const seen = await dock.root.evaluateHandle((root) => {
    const statuses = [];
    const note = () => statuses.push(root.dataset.voiceStatus);
    new MutationObserver(note).observe(root, { attributeFilter: ["data-voice-status"] });
    return statuses;
  });
  return () => seen.jsonValue();
}

test("each failure to connect has its own message, and one click retries", async ({
  page,
  dock,
  realtime,
  resources,
}) => {
  await page.clock.install();
  await page.goto("/");
  await dock.hydrated();
  const statuses = await recordStatuses(dock);
  const placed = () => realtime.requests.filter((line) => line.endsWith("/calls")).length;
  const channels = () => realtime.calls.length;

  // The third field is what to wait for before letting time run out.
  for (const [faults, code, progress] of [
    [{ mint: { status: 401 } }, "openai_bad_key"],
    [{ mint: NO_CREDIT }, "openai_no_credit"],
    [{ mint: MODEL_DENIED }, "openai_model_denied"],
    [{ calls: WRONG_REGION }, "openai_region"],
    [{ calls: { status: 403 } }, "openai_forbidden"],
    [{ calls: { status: 400 } }, "config_refused"],
    [{ calls: { status: 401 } }, "secret_refused"],
    [{ calls: NO_CREDIT }, "openai_no_credit"],
    [{ calls: { status: 429, code: "rate_limit_exceeded" } }, "openai_rate_limited"],
    [{ calls: { status: 503 } }, "openai_unavailable"],
    [{ calls: "junk" }, "openai_bad_response"],
    [{ calls: "hang" }, "openai_timeout", placed],
    [{ peer: "unreachable" }, "openai_timeout", placed],
    [{ channel: "close" }, "connection_lost"],
    [{ config: "refuse" }, "config_refused"],
    [{ config: "ignore" }, "openai_timeout", channels],
  ]) {
    await test.step(JSON.stringify(faults), async () => {
      realtime.faults = faults;
      const before = progress?.();
      await dock.startButton.click();
      if (progress) {
        await expect.poll(progress).toBeGreaterThan(before);
        await page.clock.fastForward(16_000);
      }
      await expect(dock.alert).toHaveText(ERROR_MESSAGES[code]);
      await dock.expectStatus("error");
      await resources.expectNoneLive();
    });
  }
  expect(await statuses()).not.toContain("connected");

  realtime.faults = {};
  await dock.button("Try again").click();
  await dock.expectStatus("connected");
  await expect(dock.alert).toBeHidden();
});

test("after a failure, one click carries on with the on-device engine", async ({
  page,
  dock,
  microphone,
  realtime,
}) => {
  microphone.willHear(0.3, "open-my-profile");
  realtime.faults.calls = NO_CREDIT;
  await page.goto("/");
  await dock.hydrated();
  await dock.startButton.click();
  await dock.button("Use on-device voice").click();
  await expect(page).toHaveURL("/profile", { timeout: 45_000 });
});

test("a broken call reconnects with its history, and repeats no action", async ({
  page,
  context,
  dock,
  realtime,
  resources,
  startCall,
}) => {
  let call = await startCall();
  realtime.turns.push({ say: "I rang it." });
  call.hear("Ring the bell.", { calls: [{ name: "ring_bell" }] });
  await expect(dock.root).toContainText("I rang it.");

  async function goOfflineAndReturn() {
    await context.setOffline(true);
    const failing = page.waitForEvent("requestfailed", (request) =>
      /client-secret/.test(request.url()),
    );
    call.drop();
    await failing;
    await expect(dock.state).toHaveText("Reconnecting…");
    await context.setOffline(false);
  }

  for (const breakIt of [
    () => call.drop(),
    () => call.closeChannel(),
    () => call.expire(),
    goOfflineAndReturn,
  ]) {
    await breakIt();
    call = await realtime.nextCall();
    await dock.expectStatus("connected");
    await expect
      .poll(() => call.messages)
      .toEqual([
        "user: Ring the bell.",
        expect.stringContaining('"earlier_action":"ring_bell"'),
        "assistant: I rang it.",
        expect.stringContaining('"current_page"'),
      ]);
    expect(call.sent("response.create")).toEqual([]);
  }
  expect(await resources.live()).toEqual({ tracks: 1, peers: 1, contexts: 1, workers: 0 });
  await expect(page.locator("html")).toHaveAttribute("data-ran", "bell:1");

  await test.step("the next call hears of an action that outlasted its own", async () => {
    call.respond({ calls: [{ name: "erase_note", args: { payload: { title: "old" } } }] });
    await expect(dock.confirmation).toBeVisible();
    call.drop();
    call = await realtime.nextCall();
    await dock.expectStatus("connected");
    await dock.button("Confirm").click();
    await expect.poll(() => call.messages.join()).toContain("Erased old.");
    await expect.poll(() => call.session.audio.input.turn_detection.create_response).toBe(true);
  });
});

test("reconnecting gives up: at once if it cannot help, else after a few tries", async ({
  page,
  dock,
  realtime,
  resources,
  startCall,
}) => {
  await page.clock.install();
  const first = await startCall();
  realtime.faults.mint = NO_CREDIT;
  realtime.requests = [];
  first.drop();
  await expect(dock.alert).toHaveText(ERROR_MESSAGES.openai_no_credit);
  expect(realtime.requests).toHaveLength(1);

  realtime.faults = {};
  await dock.start();
  realtime.faults.mint = { status: 503 };
  realtime.requests = [];
  (await realtime.nextCall()).drop();
  for (let tries = 1; tries <= 8; tries++) {
    await expect(async () => {
      if (realtime.requests.length < tries) await page.clock.fastForward(1000);
      expect(realtime.requests.length).toBeGreaterThanOrEqual(tries);
    }).toPass({ intervals: [20] });
  }
  await expect(dock.alert).toHaveText(ERROR_MESSAGES.openai_unavailable);
  expect(realtime.requests).toHaveLength(8);
  await resources.expectNoneLive();
});

test("a call that keeps dropping is given up, with an offer of on-device voice", async ({
  page,
  dock,
  realtime,
  resources,
  startCall,
}) => {
  await page.clock.install();
  let call = await startCall();
  for (let drops = 1; drops <= 5; drops++) {
    await page.clock.fastForward(15_000);
    call.drop();
    call = await realtime.nextCall();
    await dock.expectStatus("connected");
  }
  call.drop();
  await expect(dock.alert).toHaveText(ERROR_MESSAGES.connection_unstable);
  await expect(dock.button("Use on-device voice")).toBeVisible();
  expect(realtime.mints).toHaveLength(6);
  await resources.expectNoneLive();
});

test("a call goes on without the settings that the service refuses", async ({
  realtime,
  startCall,
  dock,
}) => {
  realtime.faults.setting = ({ truncation, audio }) =>
    (truncation && "session.truncation") ||
    (audio?.input?.transcription?.model === "gpt-transcribe" &&
      "session.audio.input.transcription.model");
  const call = await startCall();
  expect(call.toolNames).toContain("navigate_to");
  expect(call.session.truncation).toBeUndefined();
  expect(call.session.audio.input.transcription.model).toBe("gpt-live-transcribe");
  await expect(dock.alert).toBeHidden();
});
