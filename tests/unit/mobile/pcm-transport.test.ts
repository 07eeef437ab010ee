import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import type { NavaiRealtimeTransport } from "@/lib/navai/mobile";
import { createNavaiHandlers, defineFunction } from "@/lib/navai/server";
import { startRealtimeServer } from "@/tests/support/realtime/server";
import { until } from "@/tests/support/until";
import { sessionOn } from "./support";

/** A transport of the second form, on the service's WebSocket endpoint. */
function createPcmTransport(url: string) {
  let socket: WebSocket | undefined;
  const on: Record<string, (value: never) => void> = {};
  const transport = {
    state: "idle",
    async connect({ clientSecret }) {
      socket = new WebSocket(url, { headers: { Authorization: `Bearer ${clientSecret}` } });
      socket.on("close", () => on.error!(new Error("Closed.") as never));
      socket.on("message", (text) => {
        const event = JSON.parse(`${text}`);
        if (event.type !== "response.output_audio.delta") return on.message!(event as never);
        on.audio!(Uint8Array.from(Buffer.from(event.delta, "base64")).buffer as never);
      });
      await once(socket, "open");
      transport.state = "connected";
    },
    disconnect() {
      socket?.removeAllListeners("close").close();
      transport.state = "closed";
    },
    sendMessage: (event) => socket!.send(JSON.stringify(event)),
    sendAudio(buffer) {
      const audio = Buffer.from(buffer).toString("base64");
      transport.sendMessage!({ type: "input_audio_buffer.append", audio });
    },
    onMessage: (listener: never) => void (on.message = listener),
    onError: (listener: never) => void (on.error = listener),
    onAudioData: (listener: never) => void (on.audio = listener),
  } as NavaiRealtimeTransport;
  return transport;
}

const whoAmI = defineFunction({ description: "Names the user.", run: (_, { user }) => user?.id });
const closeAccount = defineFunction({
  description: "Closes the account.",
  confirmBy: "click",
  run: () => "Closed.",
});
const tone = (ms: number) =>
  Int16Array.from({ length: ms * 24 }, (_, index) => 8000 * Math.sin(index / 9)).buffer;

test("PCM moves both ways, tools run with the app's token, and a drop reconnects", async () => {
  const realtime = await startRealtimeServer();
  onTestFinished(() => realtime.close());
  const handlers = createNavaiHandlers({
    openaiApiKey: realtime.apiKey,
    openaiBaseUrl: realtime.baseUrl,
    defaultLanguage: "Catalan",
    functionModuleLoaders: { "who.ts": async () => ({ whoAmI, closeAccount }) },
    getUser: ({ headers }) =>
      headers.get("authorization") === "Bearer secret" ? { id: "ada", roles: [] } : null,
  });
  const byEnding = {
    "client-secret": handlers.clientSecret,
    functions: handlers.listFunctions,
    execute: handlers.executeFunction,
  };
  const onAudioData = vi.fn();
  const { session, navigate } = sessionOn({
    transport: createPcmTransport(`${realtime.baseUrl.replace("http", "ws")}/realtime`),
    fetchImpl: (url, init) =>
      byEnding[`${url}`.split("/").pop() as keyof typeof byEnding](new Request(url, init)),
    headers: async () => ({ Authorization: "Bearer secret" }),
    onAudioData,
  });

  session.sendAudio(tone(50));
  await session.start({ voice: "cedar" });
  const call = await realtime.nextCall();
  expect(call.session.instructions).toMatch(/Allowed routes:[^]*Catalan/);
  expect(call.session.audio?.output?.voice).toBe("cedar");
  expect(call.session.audio?.input?.transcription).toMatchObject({
    languages: ["ca"],
    keywords: ["home", "profile"],
  });

  session.sendAudio(tone(200));
  session.setMuted(true);
  session.sendAudio(tone(300));
  const delta = Buffer.from(tone(20)).toString("base64");
  const part = { response_id: "r", item_id: "i", output_index: 0, content_index: 0 };
  call.send({ type: "response.output_audio.delta", delta, ...part });
  expect(await call.callTool("who_am_i", { payload: null })).toMatchObject({ result: "ada" });
  expect(call.speechMs).toBe(200);
  expect(new Int16Array(onAudioData.mock.calls[0]![0])).toEqual(new Int16Array(tone(20)));

  const closing = session.run("close_account");
  await until("the question", () => session.store.get().needsClick);
  call.startSpeech()("Yes.");
  await until("the notice", () => session.store.get().errorCode === "click_required");
  session.answer(true);
  expect(await closing).toMatchObject({ result: "Closed." });

  call.drop();
  const second = await realtime.nextCall();
  await second.callTool("navigate_to", { target: "profile" });
  expect(navigate.mock.calls).toEqual([["/profile"]]);
  await session.stop();
  await until("the socket to close", () => second.closed);
  expect(realtime.refusals).toEqual([]);
});

test("listeners may be properties that the session fills, and it empties them again", async () => {
  const transport: NavaiRealtimeTransport & { onMessage: ((event: unknown) => void) | null } = {
    onMessage: null,
    connect() {},
    disconnect() {},
    sendMessage: () => transport.onMessage?.({ type: "session.updated" }),
  };
  const onRealtimeEvent = vi.fn();
  const { session } = sessionOn({ transport, onRealtimeEvent });
  await session.start();
  await session.stop();
  expect(onRealtimeEvent.mock.calls).toEqual([[{ type: "session.updated" }]]);
  expect(transport.onMessage).toBeNull();
});
