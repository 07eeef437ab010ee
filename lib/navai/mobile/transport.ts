import { onAbort, withDeadline } from "../abort";
import { NavaiError, toNavaiError } from "../errors";
import { parseEvent, type ClientEvent } from "../realtime/events";

export type NavaiRealtimeTransportState = "idle" | "connecting" | "connected" | "error" | "closed";

export type NavaiRealtimeTransportConnectOptions = {
  clientSecret: string;
  model?: string;
  /** Where the backend says to place a WebRTC call. */
  callsUrl?: string;
  /** Open no microphone. Given only to a transport with `carriesText`. */
  isText?: boolean;
  /** Takes each server event, as an object or as JSON text. */
  onEvent?: (event: unknown) => void;
  /** Reports that the connection broke. */
  onError?: (error: unknown) => void;
};

/** Either a method that takes a listener, or an empty property that the session fills with one. */
type Source<Value> = ((listener: (value: Value) => void) => unknown) | ((value: Value) => void);

/** Carries Realtime events, and perhaps audio. `connect` is called again to reconnect. */
export type NavaiRealtimeTransport = {
  connect(options: NavaiRealtimeTransportConnectOptions): unknown;
  disconnect(): unknown;
  sendEvent?(event: ClientEvent): unknown;
  getState?(): NavaiRealtimeTransportState;
  setMuted?(muted: boolean): void;
  /** Every server event comes through, so an unanswered configuration is a failure. */
  relaysEveryEvent?: boolean;
  /** It can connect with no microphone, which `typedToModel` needs. */
  carriesText?: boolean;

  // The same in a second form, for transports that move 24 kHz, 16-bit mono PCM themselves.
  state?: string;
  sendMessage?(event: ClientEvent): unknown;
  sendAudio?(buffer: ArrayBuffer): unknown;
  onMessage?: Source<unknown> | null;
  onError?: Source<Error> | null;
  onAudioData?: Source<ArrayBuffer> | null;
};

export type Listeners = {
  event(event: unknown): void;
  audio(buffer: ArrayBuffer): void;
  error(error: NavaiError): void;
};

export type Line = ReturnType<typeof createLine>;

/** Long enough for a permission prompt. */
const CONNECT_LIMIT_MS = 60_000;

/** Gives both forms of transport one shape, and ties each connection to a signal. */
export function createLine(transport: NavaiRealtimeTransport) {
  let current: { signal: AbortSignal; lose(cause: unknown): void } | undefined;
  let closing: Promise<unknown> = Promise.resolve();
  let opened: AbortSignal | undefined;
  const post = transport.sendEvent ?? transport.sendMessage;

  function disconnect() {
    closing = attempt(() => transport.disconnect()).catch((cause: unknown) =>
      console.warn("[navai] The transport failed to disconnect:", cause),
    );
  }

  function deliver(send: () => unknown) {
    if (current && !current.signal.aborted) attempt(send).catch(current.lose);
  }

  return {
    transport,
    canSend: post !== undefined,
    isOpen: () => opened?.aborted === false,
    closed: () => closing,
    send: (event: ClientEvent) => deliver(() => post?.call(transport, event)),
    sendAudio: (buffer: ArrayBuffer) => deliver(() => transport.sendAudio?.(buffer)),

    async open(target: NavaiRealtimeTransportConnectOptions, on: Listeners, signal: AbortSignal) {
      const lose = (cause: unknown) => {
        if (!signal.aborted) on.error(toNavaiError(cause, "connection_lost"));
      };
      // A transport may offer both forms. The first to speak is the one that counts.
      let form: string | undefined;
      const eventsBy = (name: string) => (event: unknown) => {
        if (signal.aborted || (form ??= name) !== name) return;
        opened = signal;
        on.event(parseEvent(event));
      };

      async function connect() {
        await closing;
        if (signal.aborted) return;
        current = { signal, lose };
        listen(transport, "onMessage", eventsBy("onMessage"), signal);
        listen(transport, "onAudioData", on.audio, signal);
        listen(transport, "onError", lose, signal);
        onAbort(signal, disconnect);
        try {
          await transport.connect({ ...target, onEvent: eventsBy("onEvent"), onError: lose });
        } finally {
          // A transport that was still connecting may have opened the microphone after the stop.
          if (signal.aborted && current.signal === signal) disconnect();
        }
        const state = transport.getState?.() ?? transport.state;
        if (state === "error" || state === "closed") throw new Error(`Its state is ${state}.`);
        if (!signal.aborted) opened = signal;
      }

      const late = new NavaiError("openai_timeout");
      await withDeadline(connect, { ms: CONNECT_LIMIT_MS, parent: signal, late }).catch(
        (cause: unknown) => Promise.reject(toNavaiError(cause, "connection_lost")),
      );
    },
  };
}

const attempt = async (action: () => unknown) => action();

function listen<Value>(
  transport: NavaiRealtimeTransport,
  name: "onMessage" | "onAudioData" | "onError",
  listener: (value: Value) => void,
  signal: AbortSignal,
) {
  const guarded = (value: Value) => void (signal.aborted || listener(value));
  const source = transport[name];
  if (typeof source === "function") {
    const unsubscribe: unknown = Reflect.apply(source, transport, [guarded]);
    if (typeof unsubscribe === "function") onAbort(signal, () => unsubscribe());
  } else {
    Reflect.set(transport, name, guarded);
    onAbort(signal, () => Reflect.set(transport, name, source));
  }
}
