import { beforeEach, expect, test, vi } from "vitest";
import { lend } from "@/lib/navai/session/page";
import { openSession, pass, startCall } from "./support";

beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

async function callWithBell() {
  const navigate = vi.fn();
  const session = openSession(navigate);
  const ring = vi.fn();
  lend("actions", { rank: 0, name: "ring", options: { description: "Rings.", run: ring } });
  const call = await startCall(session);
  await call.emit("response.created");
  const finish = async (name, args, status) => {
    const item = { ...call.toItem([name, args]), status };
    await call.emit("response.function_call_arguments.done", {
      call_id: item.call_id,
      name,
      arguments: item.arguments,
    });
    await call.emit("response.output_item.done", { item });
    return item;
  };
  return { session, call, navigate, ring, finish };
}

test.each(["cancelled", "incomplete", "failed"])(
  "no function of a response that ends %s runs or is followed up",
  async (status) => {
    const { call, navigate, ring, finish } = await callWithBell();
    const output = [
      await finish("ring", {}, "completed"),
      await finish("navigate_to", { target: "notes" }, "incomplete"),
    ];
    await call.emit("response.done", { response: { status, output } });
    await call.emit("conversation.item.done", { item: output[0] });
    await pass(5000);
    expect([ring.mock.calls, navigate.mock.calls, call.followUps()]).toEqual([[], [], 0]);
    expect(call.outputs()).toMatchObject([
      { ok: false, error: expect.stringMatching(/nothing was/) },
    ]);
  },
);

test("a page opens before its response ends, unless the visitor has cut in", async () => {
  const { session, call, navigate, finish } = await callWithBell();
  await finish("navigate_to", { target: "home" }, "completed");
  expect(navigate.mock.calls).toEqual([["/"]]);

  session.interrupt();
  await finish("navigate_to", { target: "notes" }, "completed");
  await call.emit("response.done", { response: { status: "cancelled" } });
  await pass(5000);
  expect([navigate.mock.calls, call.followUps()]).toEqual([[["/"]], 0]);
});

test("an interruption that comes before the response cancels it when it begins", async () => {
  const session = openSession();
  const call = await startCall(session);
  const cancels = () => call.sent.filter(({ type }) => type === "response.cancel").length;
  await session.send("Tell me a story.");
  session.interrupt();
  await call.emit("response.created");
  expect(cancels()).toBe(1);
  await call.emit("response.done", { response: { status: "cancelled" } });
  await session.send("A short one.");
  await call.emit("response.created");
  expect(cancels()).toBe(1);
});

test.each([
  ["incomplete", { reason: "content_filter" }, "response_filtered"],
  ["incomplete", { reason: "max_output_tokens" }, "response_too_long"],
  ["incomplete", { reason: "a_new_reason" }, "response_failed"],
  ["incomplete", { reason: "turn_detected" }, null],
  ["cancelled", { reason: "client_cancelled" }, null],
  ["failed", { error: { type: "tokens", code: "rate_limit_exceeded" } }, "openai_rate_limited"],
  ["failed", { error: { code: "server_is_overloaded" } }, "openai_unavailable"],
])("a response that ends %s with %j shows %s", async (status, status_details, errorCode) => {
  const { session, call } = await callWithBell();
  await call.emit("response.done", { response: { status, status_details } });
  expect(session.store.get()).toMatchObject({ status: "connected", errorCode });
});

test("a call that keeps dropping is given up, unless it has held for a good while", async () => {
  const session = openSession();
  const call = await startCall(session);
  async function dropAfter(seconds) {
    for (let passed = 0; passed < seconds; passed += 20) {
      await pass(20_000);
      // A sign that the visitor is there, for the idle limit.
      session.setMuted(!session.store.get().muted);
    }
    await call.emit("error", { error: { code: "session_expired" } });
    await pass(250);
    return session.store.get().status;
  }
  for (const seconds of [20, 20, 20, 320, 20, 60, 200, 20]) {
    expect(await dropAfter(seconds)).toBe("connected");
  }
  expect(await dropAfter(20)).toBe("error");
  expect(session.store.get().errorCode).toBe("connection_unstable");
});

test("asked to stop, it stops listening at once and ends after its last words", async () => {
  const session = openSession();
  const call = await startCall(session);
  await call.respondWith(["stop_listening"]);
  await pass(1000);
  await call.respondWith();
  await call.emit("output_audio_buffer.started");
  await pass(4000);
  expect(session.store.get()).toMatchObject({ status: "connected", muted: true });

  await call.emit("output_audio_buffer.stopped");
  await pass(500);
  expect(session.store.get()).toMatchObject({ status: "idle", muted: false });
});

test("last words that never end are cut short", async () => {
  const session = openSession();
  const call = await startCall(session);
  await call.emit("output_audio_buffer.started");
  await call.respondWith(["stop_listening"]);
  await call.respondWith();
  await pass(21_000);
  expect(session.store.get().status).toBe("idle");
});

test("an interruption that comes too late is no error", async () => {
  const session = openSession();
  const call = await startCall(session);
  await call.emit("response.created");
  await call.emit("output_audio_buffer.started");
  await session.send("Never mind that.");
  await call.emit("response.done");
  const code = "response_cancel_not_active";
  await call.emit("error", { error: { type: "invalid_request_error", code, event_id: null } });
  expect(call.followUps()).toBe(1);
  expect(session.store.get().error).toBeNull();
});

test("a service that falls silent in mid-response is called again", async () => {
  const session = openSession();
  const call = await startCall(session);
  await call.emit("response.created");
  await pass(20_000);
  expect(session.store.get()).toMatchObject({ reconnecting: true, activity: "listening" });
  await pass(250);
  expect(session.store.get()).toMatchObject({ status: "connected", reconnecting: false });
});

test("speech that gets no answer is asked about, and then the service is called again", async () => {
  const session = openSession();
  const call = await startCall(session);
  await call.emit("input_audio_buffer.speech_started");
  await call.emit("input_audio_buffer.speech_stopped");
  await pass(5000);
  expect(call.followUps()).toBe(1);
  await pass(20_000);
  expect(session.store.get().reconnecting).toBe(true);
});

test.each(["input_audio_buffer.speech_started", "output_audio_buffer.started"])(
  "a service that falls silent after %s does not keep the microphone open",
  async (type) => {
    const session = openSession();
    await (await startCall(session)).emit(type);
    await pass(60_000);
    expect(session.store.get().activity).toBe("listening");
    await pass(120_000);
    expect(session.store.get()).toMatchObject({ status: "idle", endedBy: "idle" });
  },
);
