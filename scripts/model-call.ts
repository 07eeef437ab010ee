import { setMaxListeners } from "node:events";
import WebSocket from "ws";
import { onAbort, withDeadline } from "@/lib/navai/abort";
import { NavaiError } from "@/lib/navai/errors";
import type { ClientSecret } from "@/lib/navai/functions/backend-client";
import { connectRealtime } from "@/lib/navai/realtime/engine";
import type { ServerEvent } from "@/lib/navai/realtime/events";
import { extractNavaiRealtimeToolCalls } from "@/lib/navai/realtime/tool-calls";
import type { Engine } from "@/lib/navai/session/engine";
import type { VoiceEvent } from "@/lib/navai/session/events";
import type { App } from "./try/app";
import { openRehearsal } from "./try/rehearsal";

const TURN_TIMEOUT_MS = 60_000;

type Secret = ClientSecret & { calls_url: string };

export type ModelTurn = Awaited<ReturnType<typeof askModel>>;

/** The browser's own engine and configuration, but over a WebSocket. */
const overWebSocket =
  ({ agent }: App, secret: Secret, onEvent: (event: ServerEvent) => void): Engine =>
  (context) => {
    const url = new URL(secret.calls_url.replace(/^http/, "ws").replace(/\/calls$/, ""));
    url.searchParams.set("model", secret.model ?? "");
    const socket = new WebSocket(url, { headers: { Authorization: `Bearer ${secret.value}` } });
    const lose = (cause: unknown) => context.drop(new NavaiError("connection_lost", { cause }));
    socket.on("error", lose).on("close", () => lose("The service closed the connection."));
    socket.on("message", (data) => onEvent(JSON.parse(String(data))));
    // A call has more than ten, which Node takes for a leak.
    setMaxListeners(0, context.signal);
    onAbort(context.signal, () => socket.terminate());
    const opened = new Promise((resolve) => socket.once("open", resolve));
    return connectRealtime(context, { call: { channel: socket, opened }, secret, settings: agent });
  };

/** Types one line to the model. No page opens and no function runs. */
export async function askModel(
  app: App,
  secret: Secret,
  { text, ...place }: { text: string; from?: string; language?: string },
) {
  const events: VoiceEvent[] = [];
  const calls = new Map<string, { name: string; payload: unknown }>();
  let problem: unknown;
  let finish = () => {};
  const finished = new Promise<void>((resolve) => (finish = resolve));

  const { session, noted } = openRehearsal(app, place, {
    onEvent(event) {
      events.push(event);
      if (event.type === "request") finish();
    },
  });
  const engine = overWebSocket(app, secret, (event) => {
    problem = event.error ?? event.response?.status_details?.error ?? problem;
    for (const { callId, ...call } of extractNavaiRealtimeToolCalls(event)) calls.set(callId, call);
  });

  function throwAnyError() {
    const { error, errorCode } = session.store.get();
    if (!errorCode) return;
    const { message, code, param } = Object(problem);
    const reason = [error, message ?? code, param && `(${param})`].filter(Boolean).join(" ");
    throw new NavaiError(errorCode, { message: reason });
  }

  async function converse() {
    await session.start(async () => engine);
    throwAnyError();
    session.store.subscribe(() => session.store.get().errorCode && finish());
    await session.send(text);
    await finished;
    throwAnyError();
  }

  try {
    await withDeadline(converse, { ms: TURN_TIMEOUT_MS, late: new NavaiError("openai_timeout") });
    const replies = session.store
      .get()
      .transcript.flatMap((entry) => (entry.kind === "assistant" ? entry.text : []));
    return { ...noted, calls: [...calls.values()], replies, events: [...events] };
  } finally {
    session.stop();
  }
}
