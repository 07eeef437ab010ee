import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { lend, page } from "@/lib/navai/session/page";
import { openSession, pass, startCall } from "./support";

async function configured({ app = {}, ...link } = {}) {
  const events = [];
  const session = openSession((path) => page.set({ path }), false, {
    onEvent: (event) => events.push(event),
    ...app,
  });
  const call = await startCall(session, undefined, link);
  return { session, call, events, latest: () => call.updates().at(-1) };
}
const reading = (language) => ({ current: () => ({ language }) });
const keywords = ["home", "notes", "ticket"];

describe("settings", () => {
  test("have defaults for short commands", async () => {
    expect((await configured()).latest()).toMatchObject({
      reasoning: { effort: "minimal" },
      truncation: { retention_ratio: 0.8, token_limits: { post_instructions: 16_000 } },
      audio: {
        input: { noise_reduction: { type: "far_field" }, turn_detection: { eagerness: "high" } },
      },
    });
  });

  test("are the owner's to change or leave out", async () => {
    const settings = {
      ...{ reasoningEffort: "high", maxHistoryTokens: null },
      ...{ noiseReduction: null, eagerness: "low" },
    };
    const { reasoning, truncation, audio } = (await configured({ settings })).latest();
    expect([reasoning, truncation]).toEqual([{ effort: "high" }, undefined]);
    expect(audio.input.noise_reduction).toBeUndefined();
    expect(audio.input.turn_detection.eagerness).toBe("low");
  });

  test.each(["gpt-realtime-1.5", "gpt-realtime-2025-08-28", "my-deployment"])(
    "ask no reasoning of %s",
    async (model) => {
      expect((await configured({ secret: { model } })).latest().reasoning).toBeUndefined();
    },
  );
});

describe("the transcriber", () => {
  test.each([
    [
      { secret: { languages: ["es"] }, app: reading("de") },
      { languages: ["es"], keywords },
    ],
    [{ app: reading("de-AT") }, { languages: ["de"], keywords }],
    [{ app: reading("tlh") }, { keywords }],
    [
      { app: reading("es"), browserLanguage: "en-US" },
      { languages: ["es"], keywords },
    ],
    [
      { app: reading("en"), browserLanguage: "fr" },
      { languages: ["en", "fr"], keywords },
    ],
    [
      { app: reading("es"), settings: { transcriptionModel: "whisper-1" } },
      { model: "whisper-1", language: "es" },
    ],
    [
      {
        secret: { transcription_model: "mine", languages: ["es", "en"] },
        settings: { transcriptionModel: "whisper-1" },
      },
      { model: "mine" },
    ],
  ])("for %j is %j", async (given, expected) => {
    const { transcription } = (await configured(given)).latest().audio.input;
    expect(transcription).toEqual({ model: "gpt-transcribe", ...expected });
  });

  test("gets the first fifty names that are short, plain lines", async () => {
    const many = Array.from({ length: 500 }, (_, index) => `page ${index}`);
    const names = ["a <b>", "two\nlines", "x".repeat(41), "page 0", ...many];
    const routes = names.map((name, at) => ({ name, path: `/${at}`, description: "" }));
    const { latest } = await configured({ app: { routes: () => routes } });
    expect(latest().audio.input.transcription.keywords).toEqual(many.slice(0, 50));
  });
});

test("another language reaches the model as data, and the transcriber", async () => {
  let language = "de";
  const { session, call, latest } = await configured({ app: { current: () => ({ language }) } });
  expect(latest().instructions).toContain("Reply in German (de)");
  language = "es";
  await session.send("hola");
  expect(latest()).toEqual({
    type: "realtime",
    audio: { input: { transcription: { model: "gpt-transcribe", languages: ["es"], keywords } } },
  });
  expect(call.messages().slice(-2)).toEqual(['{"app_data":{"language":"Spanish (es)"}}', "hola"]);
});

describe("a refusal", () => {
  const refuse = (call, param, message = "No.") =>
    call.emit("error", {
      error: { type: "invalid_request_error", param, message, event_id: "navai_configure" },
    });
  const muted = () => vi.spyOn(console, "warn").mockImplementation(() => {});

  test.each(["reasoning.effort", "truncation", "audio.input.noise_reduction"])(
    "of %s is logged, and the rest is sent again",
    async (param) => {
      const warn = muted();
      const { session, call, events, latest } = await configured();
      await refuse(call, `session.${param}`, "Not for this model.");
      const setting = param.replace(".effort", "");
      expect(JSON.stringify(latest())).not.toContain(setting.split(".").pop());
      expect(latest().tools).toEqual(call.updates()[0].tools);
      expect(warn).toHaveBeenLastCalledWith(expect.stringContaining("Not for this model."));
      expect(events).toMatchObject([{ type: "setting_refused", setting }]);
      expect(session.store.get().errorCode).toBeNull();
    },
  );

  test("of the transcriber drops its hints, then tries others, then goes without", async () => {
    muted();
    const { session, call, latest } = await configured();
    const tried = [];
    for (const part of ["keywords", "model", "model", "model"]) {
      await refuse(call, `session.audio.input.transcription.${part}`);
      tried.push(latest().audio.input.transcription);
    }
    expect(tried).toEqual([
      { model: "gpt-transcribe" },
      { model: "gpt-live-transcribe", keywords },
      { model: "gpt-4o-mini-transcribe" },
      null,
    ]);

    lend("actions", { rank: 0, name: "go", options: { description: "Go?", confirm: true } });
    await call.respondWith(["go"]);
    await call.emit("input_audio_buffer.committed", { item_id: "yes" });
    expect(session.store.get().errorCode).toBe("transcription_failed");
  });

  test("that comes with the first words changes the transcriber too", async () => {
    muted();
    const { call, latest } = await configured();
    const error = { code: "model_not_found" };
    await call.emit("conversation.item.input_audio_transcription.failed", { error });
    expect(latest().audio.input.transcription.model).toBe("gpt-live-transcribe");
  });

  test("that names nothing, or something essential, is an error in the end", async () => {
    muted();
    const { session, call } = await configured();
    await refuse(call, "session.tools");
    expect([call.updates().length, session.store.get().errorCode]).toEqual([1, "config_refused"]);
    for (let times = 0; times < 20; times++) await refuse(call, null);
    expect(call.updates().length).toBeLessThan(10);
  });
});

describe("a page's actions", () => {
  const input = z.object({ by: z.number() });
  const count = { description: "Counts.", input, run: ({ by }) => `Up ${by}.` };
  const lendCount = () => lend("actions", { rank: 0, name: "count", options: count });
  const lastData = (call) => JSON.parse(call.messages().at(-1)).app_data;

  test("go as data with their schemas, once, and leave the instructions and tools alone", async () => {
    const { session, call } = await configured();
    const takeBack = lendCount();
    await pass(200);
    expect(lastData(call).actions).toMatchObject([
      { name: "count", description: "Counts.", payload: { required: ["by"] } },
    ]);
    await call.respondWith(
      ["count", { by: 1 }],
      ["execute_app_function", { function_name: "count", payload: { by: 2 } }],
      ["navigate_to", { target: "notes" }],
    );
    expect(call.outputs().map(({ result }) => result)).toEqual(["Up 1.", "Up 2.", undefined]);
    expect(lastData(call)).toEqual({ current_page: { name: "notes", path: "/notes" }, state: {} });

    takeBack();
    await pass(200);
    expect(lastData(call).actions).toEqual([]);
    await session.send("hello");
    expect(call.updates()).toHaveLength(1);
  });

  test("are told again once the service has cut the history", async () => {
    const { call } = await configured();
    lendCount();
    async function afterResponseOf(input_tokens) {
      await call.emit("response.done", { response: { usage: { input_tokens } } });
      await call.emit("input_audio_buffer.speech_started");
      await call.emit("input_audio_buffer.speech_stopped");
      return call.messages().filter((text) => text.includes("Counts.")).length;
    }
    const told = [];
    for (const tokens of [9000, 17_000, 14_000]) told.push(await afterResponseOf(tokens));
    expect(told).toEqual([1, 1, 2]);
  });
});
