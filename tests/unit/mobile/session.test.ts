import { afterEach, beforeEach, expect, test, vi } from "vitest";
import {
  buildNavaiRealtimeToolResultEvents,
  createNavaiMobileAgentRuntime,
  extractNavaiRealtimeToolCalls,
  loadNavaiFunctions,
  type NavaiRealtimeTransportConnectOptions,
} from "@/lib/navai/mobile";
import { routes, sessionOn, toolCall } from "./support";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A transport that answers nothing by itself. */
function silentTransport() {
  const sent: { type: string }[] = [];
  const connect = vi.fn<(options: NavaiRealtimeTransportConnectOptions) => unknown>();
  const transport = { connect, disconnect: vi.fn(), sendEvent: sent.push.bind(sent) };
  const latest = () => connect.mock.lastCall![0];
  return {
    transport,
    sent,
    types: () => sent.map(({ type }) => type),
    emit: (event: unknown) => latest().onEvent!(event),
    fail: () => latest().onError!(new Error("gone")),
  };
}

const done = (item: object) => ({ type: "response.output_item.done", item });
const REFUSAL = { type: "error", error: { code: "invalid_value", param: "session.tools" } };

test("a transport that acknowledges nothing is driven, and each call runs once", async () => {
  const { transport, emit, types } = silentTransport();
  const { session, navigate } = sessionOn({ transport });
  void session.start();
  expect(session.getSnapshot()).toEqual({ state: "connecting", error: null });
  await pass(500);
  expect(session.getSnapshot()).toEqual({ state: "connected", error: null });
  expect(transport.connect.mock.calls).toMatchObject([[{ clientSecret: "ek_1", model: "m" }]]);

  const item = toolCall("a", "navigate_to", { target: "profile" });
  emit({ ...item, type: "response.function_call_arguments.done" });
  emit(JSON.stringify(done(item)));
  emit("not JSON");
  emit({ type: "response.done", response: { output: [item] } });
  await pass();
  emit(done(toolCall("b", "navigate_to", { target: "home" })));
  await pass(30_000);

  expect(navigate.mock.calls).toEqual([["/profile"], ["/"]]);
  const answer = ["conversation.item.create", "response.create"];
  expect(types()).toEqual(["session.update", ...answer, ...answer]);
  await session.stop();
  expect(transport.disconnect).toHaveBeenCalledOnce();
});

test("a transport that passes on no responses runs a call's arguments, unless they were cut off", async () => {
  const { transport, emit } = silentTransport();
  const { session, navigate } = sessionOn({ transport });
  void session.start();
  await pass(500);
  const cutOff = { ...toolCall("a", "navigate_to", { target: "home" }), status: "incomplete" };
  for (const { call_id, name, arguments: json } of [
    cutOff,
    toolCall("b", "navigate_to", { target: "profile" }),
  ]) {
    emit({ type: "response.function_call_arguments.done", call_id, name, arguments: json });
  }
  emit(done(cutOff));
  await pass(1000);
  expect(navigate.mock.calls).toEqual([["/profile"]]);
});

test("an app that reads the events itself is given no call that was cut off", () => {
  const whole = toolCall("a", "navigate_to", { target: "home" });
  const cutOff = { ...whole, status: "incomplete" };
  const events = [
    { ...whole, type: "response.function_call_arguments.done" },
    { type: "conversation.item.done", item: cutOff },
    done(cutOff),
    { type: "response.done", response: { status: "cancelled", output: [cutOff, whole] } },
  ];
  expect(events.flatMap(extractNavaiRealtimeToolCalls)).toEqual([]);
});

test("connect and disconnect alone make a transport", async () => {
  const { session } = sessionOn({ transport: { connect() {}, disconnect() {} } });
  await session.start();
  expect(session.getSnapshot().state).toBe("connected");
});

test("a refusal of the configuration is never preceded by connected", async () => {
  const { transport, emit } = silentTransport();
  const onRealtimeError = vi.fn();
  const { session } = sessionOn({ transport, onRealtimeError });
  const states = new Set([session.getSnapshot().state]);
  session.store.subscribe(() => states.add(session.getSnapshot().state));
  const outcome = session.start().catch((error) => error.code);
  await pass();
  emit({ type: "session.created" });
  await pass(3000);
  emit(REFUSAL);

  expect(await outcome).toBe("config_refused");
  expect([...states]).toEqual(["idle", "connecting", "error"]);
  expect(onRealtimeError.mock.calls).toMatchObject([[{ code: "config_refused" }]]);
  expect(transport.disconnect).toHaveBeenCalledOnce();
});

test("a refusal that comes after the wait ends the call", async () => {
  const { transport, emit } = silentTransport();
  const { session } = sessionOn({ transport });
  void session.start();
  await pass(1000);
  emit(REFUSAL);
  expect(session.getSnapshot()).toEqual({
    state: "error",
    error: expect.stringMatching(/refused/),
  });
});

test("a transport that finishes connecting after a stop is disconnected again", async () => {
  const { transport, sent } = silentTransport();
  let microphone = "closed";
  transport.connect.mockImplementation(async () => {
    await new Promise((resolve) => setTimeout(resolve, 2000));
    microphone = "open";
  });
  transport.disconnect.mockImplementation(() => (microphone = "closed"));
  const { session } = sessionOn({ transport });
  const starting = session.start();
  await pass(100);
  await Promise.all([session.stop(), starting]);
  await pass(5000);
  expect([microphone, session.getSnapshot().state, sent]).toEqual(["closed", "idle", []]);
});

test("a transport that never connects is given up", async () => {
  const transport = { connect: () => new Promise(() => {}), disconnect: vi.fn() };
  const outcome = sessionOn({ transport })
    .session.start()
    .catch((error) => error.code);
  await pass(60_000);
  expect(await outcome).toBe("openai_timeout");
  expect(transport.disconnect).toHaveBeenCalled();
});

test("without navigate the app runs the tools, and its configuration outlives a drop", async () => {
  const { transport, emit, fail, sent } = silentTransport();
  const navigate = vi.fn();
  const agent = createNavaiMobileAgentRuntime({ navigate, routes });
  const { session } = sessionOn({
    transport,
    navigate: undefined,
    async onRealtimeEvent(event) {
      for (const call of extractNavaiRealtimeToolCalls(event)) {
        const output = await agent.executeToolCall(call);
        const answer = buildNavaiRealtimeToolResultEvents({ callId: call.callId, output });
        answer.forEach(session.sendRealtimeEvent);
      }
    },
  });
  const update = { type: "session.update", session: agent.session };
  await expect(session.sendRealtimeEvent(update)).rejects.toThrow("not connected");
  await session.start();
  await session.sendRealtimeEvent(update);
  emit(done(toolCall("a", "navigate_to", { target: "profile" })));
  await pass();
  fail();
  await pass(1000);

  expect(navigate.mock.calls).toEqual([["/profile"]]);
  const output = { item: { call_id: "a", output: '{"ok":true,"path":"/profile"}' } };
  expect(sent).toMatchObject([update, output, { type: "response.create" }, update]);
  expect(session.getSnapshot().state).toBe("connected");
});

test("the agent runtime tells no arguments from cut-off ones", async () => {
  const functionsRegistry = await loadNavaiFunctions({
    "ping.ts": async () => ({ ping: () => "pong" }),
  });
  const { executeToolCall } = createNavaiMobileAgentRuntime({
    navigate() {},
    routes,
    functionsRegistry,
  });
  expect(await executeToolCall({ name: "navigate_to", payload: null })).toEqual({
    ok: false,
    error: "target is required.",
  });
  expect(await executeToolCall({ name: "ping", payload: null })).toMatchObject({ result: "pong" });
  const cutOff = done({ ...toolCall("a", "ping", {}), arguments: '{"pay' });
  const [call] = extractNavaiRealtimeToolCalls(cutOff);
  expect(await executeToolCall(call!)).toMatchObject({ ok: false });
});
