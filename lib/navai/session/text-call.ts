import { after, childController, onAbort, unlessAborted } from "../abort";
import { toNavaiError } from "../errors";
import { watch } from "../store";
import type { Connection, EngineContext } from "./engine";
import { showing } from "./state";
import type { Turn } from "./turns";
import type { AgentSettings, AssistantHost, TranscriptEntry } from "./types";

export type TextModel = Pick<AgentSettings, "idleTimeoutSeconds" | "maxSessionSeconds"> & {
  /** Connects with no microphone. Gives nothing where this visitor gets no model. */
  connect(context: Omit<EngineContext, "assistant">): Promise<Connection | undefined>;
};

type Call = { connection: Promise<Connection | undefined>; lastLine?: TranscriptEntry };

/** A call belongs to the session, since the assistant may be loaded anew for each line. */
const calls = new WeakMap<AssistantHost, Call>();

/** It lasts until voice starts, the visitor stops or changes, or a limit is met. */
function place(host: AssistantHost, { running }: Turn, model: TextModel): Call {
  const { store } = host;
  const { idleTimeoutSeconds = 120, maxSessionSeconds = 1800 } = model;
  const call = childController(running);
  const { signal } = call;
  const hangUp = () => call.abort();
  let isConnected = false;

  function drop(cause: unknown) {
    if (signal.aborted) return;
    // Nobody is waiting on a call that is at rest, and the next line places another.
    const { activity, confirmation } = store.get();
    const isAwaited = !isConnected || activity === "thinking" || confirmation;
    const error = toNavaiError(cause);
    hangUp();
    if (error.cause) console.warn(`[navai] ${error.code}:`, error.cause);
    if (isAwaited) store.set(showing(error));
  }

  let cancelIdle = () => {};
  function restartIdle() {
    cancelIdle();
    if (store.get().activity === "thinking") return;
    cancelIdle = after(idleTimeoutSeconds * 1000, signal, hangUp);
  }
  after(maxSessionSeconds * 1000, signal, hangUp);
  watch(store, (state) => state.activity, restartIdle, signal);
  watch(store, (state) => state.status, hangUp, signal);
  onAbort(signal, () => {
    calls.delete(host);
    store.set({ activity: "listening" });
  });

  const connection = unlessAborted(model.connect({ signal, store, drop }), signal).then(
    (connected) => {
      isConnected = true;
      return connected ?? void hangUp();
    },
    (cause: unknown) => void drop(cause),
  );
  return { connection };
}

/** With voice off, the model's way to the typed lines that the app cannot read. */
export function createTextCall(host: AssistantHost, model?: TextModel) {
  const { store } = host;
  const lines = () => store.get().transcript.filter(({ kind }) => kind === "user");

  return {
    /** Whether the line before this one went to the model, which then asked something. */
    awaitsAnswer(): boolean {
      const [before, line] = lines().slice(-2);
      if (!line || before !== calls.get(host)?.lastLine) return false;
      const { transcript } = store.get();
      const reply = transcript[transcript.indexOf(line) - 1];
      return reply?.kind === "assistant" && /[?？؟]/.test(reply.text);
    },

    /** Says whether the model has the line. */
    async send(text: string, turn: Turn): Promise<boolean> {
      if (!model || store.get().status !== "idle" || turn.signal.aborted) return false;
      const call = calls.get(host) ?? place(host, turn, model);
      calls.set(host, call);
      const connection = await call.connection;
      if (!connection?.send || turn.signal.aborted) return false;
      call.lastLine = lines().pop();
      connection.send(text);
      return true;
    },
  };
}
