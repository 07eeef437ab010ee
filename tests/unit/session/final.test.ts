import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { defineFunction, loadNavaiFunctions, UserFacingError } from "@/lib/navai";
import { page } from "@/lib/navai/session/page";
import { openSession, pass, startCall } from "./support";

const refuse = () => Promise.reject(new UserFacingError("Jammed."));
const exported = {
  ring: defineFunction({ description: "Rings the bell.", run: () => "Rang." }),
  jam: defineFunction({ description: "Fails.", run: refuse }),
  erase: defineFunction({ description: "Erase it?", confirm: true, run: () => "Erased." }),
  count: defineFunction({ description: "Counts.", readOnly: true, run: () => 3 }),
  pay: () => ({ ok: false, error: "Card declined" }),
  strict: defineFunction({ description: "…", input: z.strictObject({}), run: () => "Strict." }),
  grade: defineFunction({
    description: "Grades.",
    input: z.object({ final: z.boolean() }),
    run: ({ final }) => `Final: ${final}.`,
  }),
};
const { ordered } = await loadNavaiFunctions({ "ai/functions/all.ts": async () => exported });

async function inCall({ settings = {}, preferences = {}, ...app } = {}) {
  const events = [];
  const session = openSession((path) => page.set({ path }), false, {
    clientFunctions: ordered,
    onEvent: (event) => events.push(event),
    ...app,
  });
  session.store.set({ preferences: { ...session.store.get().preferences, ...preferences } });
  const call = await startCall(session, undefined, { settings });
  let items = 0;
  async function speak() {
    const item_id = `speech_${++items}`;
    for (const step of ["speech_started", "speech_stopped", "committed"]) {
      await call.emit(`input_audio_buffer.${step}`, { item_id });
    }
    const type = "conversation.item.input_audio_transcription.completed";
    return (transcript) => call.emit(type, { item_id, transcript });
  }
  async function reply(text) {
    await call.emit("response.created");
    await call.emit("response.output_text.done", { item_id: `reply_${++items}`, text });
    await call.emit("response.done");
  }
  return {
    ...{ session, call, events, speak, reply },
    hear: async (words) => (await speak())(words),
    requests: () => events.filter(({ type }) => type === "request"),
    caption: () => session.store.get().transcript.at(-1).text,
  };
}

const final = true;
const toNotes = (more = {}) => ["navigate_to", { target: "notes", ...more }];

describe("final", () => {
  test.each([
    [[toNotes({ final })], "Opened notes."],
    [[["ring", { final }]], "Rang."],
    [[["strict", { final }]], "Strict."],
    [[["execute_app_function", { function_name: "ring", final }]], "Rang."],
    [[["grade", { payload: { final: false }, final }]], "Final: false."],
    [[toNotes(), ["ring", { final }]], "Opened notes. Rang."],
  ])("%j ends in a caption and a sound", async (calls, expected) => {
    const { call, caption, session } = await inCall();
    await call.respondWith(...calls);
    expect([call.followUps(), caption(), call.chimes]).toEqual([0, expected, ["done"]]);
    expect(session.store.get().activity).toBe("listening");
  });

  test.each([
    ["no flag", [toNotes()]],
    ["a flag that is not true", [toNotes({ final: "true" })]],
    ["a failure", [["jam", { final }]]],
    ["a failure that was returned", [["pay", { final }]]],
    ["an answer with no words", [["count", { final }]]],
    ["a failure before it", [["jam"], ["ring", { final }]]],
    ["a call after it", [toNotes({ final }), ["ring"]]],
    ["a function's own field", [["grade", { final }]]],
    ["a result that is for the model", [["search_routes", { query: "notes", final }]]],
  ])("with %s the model goes on", async (_, calls) => {
    const { call } = await inCall();
    await call.respondWith(...calls);
    expect([call.followUps(), call.chimes]).toEqual([1, []]);
  });

  test.each([
    [{ settings: { spokenReplies: true } }, { final }, 1],
    [{ preferences: { speakReplies: true } }, { final }, 1],
    [{ settings: { spokenReplies: true }, preferences: { quiet: true } }, { final }, 0],
    [{ preferences: { quiet: true } }, {}, 1],
  ])("with %j, %j asks for %i response", async (options, flag, followUps) => {
    const { call } = await inCall(options);
    await call.respondWith(toNotes(flag));
    expect(call.followUps()).toBe(followUps);
  });

  test("a page that redirects is the model's to explain", async () => {
    const { call } = await inCall({ navigate: () => page.set({ path: "/sign-in" }) });
    await call.respondWith(toNotes({ final }));
    expect(call.followUps()).toBe(1);
  });
});

test("a model hears of each function once, and of no file", async () => {
  const { call } = await inCall();
  await call.respondWith(["ring"]);
  const wire = JSON.stringify(call.sent);
  expect(wire.split("Rings the bell.")).toHaveLength(2);
  expect(wire).not.toContain("all.ts");
  const required = (tool) =>
    call.updates()[0].tools.find(({ name }) => name === tool).parameters.required;
  expect(["ring", "grade"].map(required)).toEqual([undefined, ["payload"]]);
});

test("a television draws no response and cannot hold a call open, but a visitor can", async () => {
  const { session, call, hear } = await inCall();
  async function minuteOf(toolCall) {
    for (let passed = 0; passed < 6; passed++) {
      await pass(10_000);
      await hear("And now the weather.");
      await call.respondWith(toolCall);
    }
    return session.store.get().status;
  }
  for (let minute = 0; minute < 3; minute++) {
    expect(await minuteOf(["ring", { final }])).toBe("connected");
  }
  expect(await minuteOf(["wait_for_user"])).toBe("connected");
  expect(await minuteOf(["wait_for_user"])).toBe("idle");
  expect([session.store.get().endedBy, call.followUps()]).toEqual(["idle", 0]);
});

describe("onEvent", () => {
  test("gets one event for a request of several responses, with words that came late", async () => {
    const { call, speak, requests } = await inCall();
    const transcribe = await speak();
    await pass(300);
    await call.respondWith(toNotes());
    await pass(400);
    await call.respondWith(["ring", { final }]);
    await pass(1000);
    await transcribe("Ring in my notes.");
    expect(requests()).toEqual([
      {
        ...{ type: "request", outcome: "done", engine: "realtime", typed: false },
        ...{ text: "Ring in my notes.", durationMs: 700, actions: ["/notes", "ring"] },
      },
    ]);
  });

  test.each([
    ["answered", [["count"]]],
    ["failed", [["ring"], ["jam"], ["ring"]]],
    ["asked", [["navigate_to", { target: "ticket" }]]],
    ["no_action", []],
  ])("tells of a request that was %s", async (outcome, calls) => {
    const { call, hear, reply, requests } = await inCall();
    await hear("Please.");
    if (calls.length) await call.respondWith(...calls);
    await reply("There.");
    expect(requests()).toMatchObject([{ outcome, text: "Please." }]);
  });

  test("tells at once of a response that the service refused", async () => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const { session, call, requests } = await inCall();
    await session.send("ring");
    await call.emit("error", { error: { code: "rate_limit_exceeded" } });
    expect(requests()).toMatchObject([{ outcome: "failed", typed: true }]);
  });

  test("tells a no, a time-out and a stop apart, and counts no answer as a request", async () => {
    const { session, call, hear, reply, requests } = await inCall();
    for (const end of [() => hear("No."), () => pass(30_000), session.stop]) {
      await hear("Erase it.");
      await call.respondWith(["erase"]);
      await reply("Erase it?");
      await end();
      await reply("Left as it is.");
    }
    const outcomes = ["declined", "unanswered", "stopped"];
    expect(requests()).toMatchObject(outcomes.map((outcome) => ({ outcome, text: "Erase it." })));
  });

  test("joins speech that went on after a pause, and keeps other people's talk out", async () => {
    const { call, hear, requests } = await inCall();
    await hear("Ring");
    await hear("the bell.");
    await call.respondWith(["ring", { final }]);
    await hear("Your pills are on the table.");
    await call.respondWith(["wait_for_user"]);
    expect(requests()).toMatchObject([
      { text: "Ring the bell." },
      { outcome: "ignored", text: "" },
    ]);
  });

  test.each([
    ["gpt-realtime-2.1", 0.0073],
    ["gpt-realtime-2.1-mini", 0.001875],
    ["my-deployment", undefined],
  ])("prices a response of %s at %s", async (model, dollars) => {
    const { call, events } = await inCall();
    await call.emit("session.created", { session: { model } });
    const usage = {
      ...{ input_tokens: 2100, output_tokens: 60 },
      input_token_details: {
        ...{ audio_tokens: 100, cached_tokens: 1650 },
        cached_tokens_details: { audio_tokens: 50 },
      },
      output_token_details: { audio_tokens: 50 },
    };
    await call.emit("response.done", { response: { usage } });
    expect(events[0].usage).toEqual({
      text: { input: 2000, cached: 1600, output: 10 },
      audio: { input: 100, cached: 50, output: 50 },
    });
    expect(events[0].dollars?.toFixed(5)).toBe(dollars?.toFixed(5));
  });

  test("gets what the app read itself", async () => {
    const { session, requests } = await inCall();
    session.stop();
    for (const line of ["open notes", "sing me a song", "open ticket"]) await session.send(line);
    await (await session.assistant()).hear("we should leave by six I think");
    await pass();
    expect(requests()).toMatchObject([
      { engine: "on-device", typed: true, outcome: "done", actions: ["/notes"] },
      { outcome: "not_understood", text: "sing me a song" },
      { outcome: "asked" },
      { typed: false, outcome: "ignored", text: "" },
    ]);
  });

  test.each([refuse, () => JSON.parse("{")])("harms nothing when it fails", async (onEvent) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const { session, call, hear, caption } = await inCall({ onEvent });
    await hear("Ring.");
    await call.respondWith(["ring", { final }]);
    expect([caption(), session.store.get().errorCode]).toEqual(["Rang.", null]);
    expect(warn).toHaveBeenLastCalledWith("[navai] onEvent failed:", expect.any(Error));
  });
});
