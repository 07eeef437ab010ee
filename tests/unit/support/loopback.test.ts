import { once } from "node:events";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { WebSocket } from "ws";
import { startRealtimeServer } from "../../support/realtime/server";
import { until } from "../../support/until";

const realtime = await startRealtimeServer();
beforeEach(() => realtime.reset());
afterAll(() => realtime.close());

const post = (path, key, type, body) =>
  fetch(`${realtime.baseUrl}/realtime/${path}`, {
    method: "POST",
    headers: { Authorization: `Bearer ${key}`, "Content-Type": type },
    body,
  });
const mint = (body = {}, key = realtime.apiKey) =>
  post("client_secrets", key, "application/json", JSON.stringify(body));
const secret = async () => (await (await mint()).json()).value;
const session = (fields) => ({ session: { type: "realtime", ...fields } });
const update = (fields) => ({ type: "session.update", ...session(fields) });

async function connect(key) {
  const url = `${realtime.baseUrl.replace("http", "ws")}/realtime`;
  const socket = new WebSocket(url, { headers: { Authorization: `Bearer ${key}` } });
  const events = [];
  socket.on("message", (data) => events.push(JSON.parse(String(data))));
  await once(socket, "open");
  return { socket, events, send: (event) => socket.send(JSON.stringify(event)) };
}

test.each([
  ["a lifetime under ten seconds", { expires_after: { seconds: 5 } }, "expires_after.seconds"],
  ["a session with no type", { session: {} }, "session.type"],
  [
    "a retired voice",
    session({ audio: { output: { voice: "nova" } } }),
    "session.audio.output.voice",
  ],
  ["a parameter of the old API", session({ voice: "marin" }), "session"],
  [
    "instructions past the limit",
    session({ instructions: "x".repeat(70_000) }),
    "session.instructions",
  ],
])("minting refuses %s", async (_name, body, param) => {
  const response = await mint(body);
  expect(response.status).toBe(400);
  expect((await response.json()).error.param).toBe(param);
});

test("only the key mints, and only a fresh, unused secret calls", async () => {
  const call = async (key) => (await post("calls", key, "application/sdp", "v=0")).status;
  expect((await mint({}, "sk-wrong")).status).toBe(401);
  expect(await call(realtime.apiKey)).toBe(401);

  const [used, stale] = [await secret(), await secret()];
  await connect(used);
  expect(await call(used)).toBe(401);
  await expect(connect(used)).rejects.toThrow("401");

  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 601_000);
  expect(await call(stale)).toBe(401);
});

test.each([
  ["invalid_value", [update({ model: "gpt-realtime-2" })]],
  ["invalid_value", [update({ tracing: "auto" }), update({ tracing: null })]],
  ["invalid_value", [update({ tools: [{ type: "function", name: "has space" }] })]],
  ["unknown_parameter", [update({ modalities: ["text"] })]],
  [
    "cannot_update_voice",
    [{ type: "response.create" }, update({ audio: { output: { voice: "ash" } } })],
  ],
  ["input_audio_buffer_commit_empty", [{ type: "input_audio_buffer.commit" }]],
  ["response_cancel_not_active", [{ type: "response.cancel" }]],
  [
    "invalid_tool_call_id",
    [
      {
        type: "conversation.item.create",
        item: { type: "function_call_output", call_id: "x", output: "" },
      },
    ],
  ],
])("a call answers %s to %j", async (code, sent) => {
  const { events, send } = await connect(await secret());
  sent.forEach(send);
  const { error } = await until("an error", () => events.find(({ type }) => type === "error"));
  expect(error.code).toBe(code);
  expect(realtime.refusals).toHaveLength(1);
});

test("a second response is refused by its event id, and an oversized event ends the call", async () => {
  const { socket, events, send } = await connect(await secret());
  realtime.turns.push({ thinkMs: 60_000 });
  send({ type: "response.create" });
  send({ type: "response.create", event_id: "second" });
  send(update({ instructions: "é".repeat(40_000) }));
  await once(socket, "close");
  expect(events.at(-1).error).toMatchObject({
    code: "conversation_already_has_active_response",
    event_id: "second",
  });
});
