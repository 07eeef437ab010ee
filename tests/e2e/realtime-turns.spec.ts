import { ERROR_MESSAGES } from "@/lib/navai/errors";
import { expect, test } from "../support/test";

test.use({ withKey: true });

const bell = (callId) => ({ name: "ring_bell", args: { payload: {} }, callId });

test("each call gets one output and each response one follow-up", async ({
  page,
  dock,
  realtime,
  startCall,
}) => {
  const call = await startCall();
  const outputs = () => call.items.filter(({ type }) => type === "function_call_output");
  const turns = [
    [{ name: "navigate_to", args: '{"target":"sett', callId: "cut-off" }],
    [{ name: "launch_rocket", callId: "invented" }],
    [{ name: "jam_printer", callId: "throws" }],
    [{ name: "wait_forever", callId: "slow" }, bell("quick")],
    [{ name: "transfer_to_Billing", args: "{", callId: "cut-off-handoff" }],
    [bell("quick"), bell("again")],
  ];
  for (const [index, calls] of turns.entries()) {
    realtime.turns.push({ say: `Follow-up ${index}.` });
    call.hear("Do it.", { calls });
    await expect(dock.root).toContainText(`Follow-up ${index}.`);
    await expect(dock.state).toHaveText("Listening");
    expect(call.sent("response.create")).toHaveLength(index + 1);
  }

  expect(outputs().map(({ call_id, output }) => [call_id, JSON.parse(output).ok])).toEqual([
    ["cut-off", false],
    ["invented", false],
    ["throws", false],
    ["slow", false],
    ["quick", false],
    ["cut-off-handoff", false],
    ["again", true],
  ]);
  await expect(page.locator("html")).toHaveAttribute("data-ran", "aborted bell:1");
  await expect(page).toHaveURL("/");
});

test("a response that is cancelled or cut off runs nothing, and says why", async ({
  page,
  dock,
  startCall,
}) => {
  const call = await startCall();
  const profile = { name: "navigate_to", args: { target: "profile" }, unfinished: true };
  const calls = () => [{ name: "ring_bell" }, profile];
  call.hear("Ring, and open my profile.", { calls: calls(), lingerMs: 60_000 });
  await expect(dock.state).toHaveText("Thinking");
  call.hear("No, wait.", { say: "Waiting." });
  await expect(dock.root).toContainText("Waiting.");
  await expect(dock.alert).toBeHidden();

  for (const [turn, code] of [
    [{ calls: calls(), cutOff: "max_output_tokens" }, "response_too_long"],
    [{ calls: calls(), cutOff: "content_filter" }, "response_filtered"],
    [{ fail: "rate_limit_exceeded" }, "openai_rate_limited"],
  ]) {
    call.hear("Once more.", turn);
    await expect(dock.alert).toHaveText(ERROR_MESSAGES[code]);
    await expect(dock.state).toHaveText("Listening");
  }
  call.startSpeech()(null, "model_not_found");
  call.respond({});
  await expect(dock.alert).toHaveText(ERROR_MESSAGES.transcription_failed);

  expect(call.sent("response.create")).toEqual([]);
  await expect(page.locator("html")).not.toHaveAttribute("data-ran");
  await expect(page).toHaveURL("/");
});

test("ending by voice lets the assistant finish", async ({
  page,
  dock,
  realtime,
  resources,
  startCall,
}) => {
  const call = await startCall();
  realtime.turns.push({ say: "Goodbye for now.", speakMs: 60_000 });
  call.hear("That is all.", { calls: [{ name: "stop_listening" }] });
  await expect(dock.state).toHaveText("Speaking");
  await expect(dock.root).toContainText("Goodbye for now.");
  expect(await page.evaluate(() => window.seen.tracks[0].enabled)).toBe(false);

  await dock.button("Interrupt").click();
  await dock.expectStatus("idle");
  await resources.expectNoneLive();
});

test("a failed response or transcript leaves the call usable", async ({
  page,
  dock,
  startCall,
}) => {
  const call = await startCall();
  call.hear("Hello?", { thinkMs: 60_000 });
  await expect(dock.state).toHaveText("Thinking");
  call.hear("Are you there?", { fail: true });
  await expect(dock.alert).toHaveText(ERROR_MESSAGES.response_failed);
  await expect(dock.state).toHaveText("Listening");

  call.startSpeech()(null);
  call.respond({ say: "No caption for that." });
  await expect(dock.alert).toBeHidden();

  const transcribe = call.startSpeech();
  call.respond({ say: "The answer." });
  await expect(dock.root).toContainText("The answer.");
  transcribe("The question.");
  await dock.button("Voice panel").click();
  await expect(page.getByRole("log")).toContainText(/No caption.*The question.*The answer/);
  expect(call.sent("conversation.item.retrieve")).toEqual([]);
  await expect(dock.state).toHaveText("Listening");

  await test.step("turning on push-to-talk in mid-sentence does not hold up the next answer", async () => {
    call.send({
      type: "input_audio_buffer.speech_started",
      item_id: "item_cut",
      audio_start_ms: 0,
    });
    await dock.button("Preferences").click();
    await dock.root.getByLabel("Push to talk").check();
    await dock.button("Conversation").click();
    await dock.type("Hello again.");
    await expect(page.getByRole("log")).toContainText("Okay.");
  });

  await test.step("a long conversation keeps only its end", async () => {
    for (let turn = 1; turn <= 60; turn++) call.hear(`Question ${turn}.`, { say: "Sure." });
    await expect(page.getByRole("log")).toContainText("Question 60.");
    await expect(page.getByRole("log").getByRole("listitem")).toHaveCount(100);
  });
});

test("a final call, interrupting and the token count", async ({ page, dock, startCall }) => {
  await page.addInitScript(() => {
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (when) {
      window.chime = this.context;
      start.call(this, when);
    };
  });
  const call = await startCall();
  call.hear("Tell me a story.", { say: "Once upon a time.", speakMs: 60_000 });
  await expect(dock.state).toHaveText("Speaking");
  await dock.button("Interrupt").click();
  await expect(dock.state).toHaveText("Listening");
  expect(call.sent("output_audio_buffer.clear")).toHaveLength(1);

  await dock.button("Voice panel").click();
  await call.callTool("navigate_to", { target: "help", final: true });
  await expect(page).toHaveURL("/help");
  await expect(dock.root).toContainText("Opened help.");
  await expect.poll(() => page.evaluate("window.chime?.state")).toBe("closed");
  expect(await page.evaluate("window.chime.currentTime")).toBeGreaterThan(0);
  await expect(dock.root).toContainText("300 tokens used");

  // A failure still needs words.
  await call.callTool("navigate_to", { target: "homework", final: true });
  await expect(dock.root).toContainText("600 tokens used");
  await expect(dock.state).toHaveText("Listening");
  expect(call.sent("response.create")).toHaveLength(1);
});

test("a question, a silence and a call each have their time limit", async ({
  page,
  dock,
  realtime,
  startCall,
}) => {
  await page.clock.install();
  const first = await startCall();
  const erasing = first.callTool("erase_note", { payload: { title: "late" } });
  await expect.poll(() => JSON.stringify(first.items)).toContain("Erase the note late?");
  await expect(dock.state).toHaveText("Listening");
  await page.clock.fastForward(31_000);
  expect((await erasing).details).toContain("No answer came in time");
  await expect(dock.root).toContainText("Okay.");
  await expect(dock.state).toHaveText("Listening");

  await page.clock.fastForward(121_000);
  await expect(dock.state).toHaveText("Stopped after a silence");
  await expect.poll(() => first.closed).toBe(true);

  await dock.start();
  const second = await realtime.nextCall();
  for (let turn = 1; turn <= 6; turn++) {
    second.hear("Still here.", { say: `Turn ${turn}.` });
    await expect(dock.root).toContainText(`Turn ${turn}.`);
    await expect(dock.state).toHaveText("Listening");
    await page.clock.fastForward(101_000);
  }
  await expect(dock.state).toHaveText("Stopped at the time limit");
  await expect.poll(() => second.closed).toBe(true);
  await expect(page.locator("html")).not.toHaveAttribute("data-ran");
});
