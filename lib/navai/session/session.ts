import { NavaiError, toNavaiError } from "../errors";
import { createStore } from "../store";
import type { ToolResult } from "../tools/types";
import type { Choice } from "../understanding/types";
import type { Assistant } from "./assistant";
import { createConfirmation } from "./confirmation";
import { endAfterLastWords, enforceLimits } from "./ending";
import type { Connection, Engine } from "./engine";
import { stayConnected } from "./reconnect";
import { AT_REST, INITIAL_STATE, NO_ERROR, NO_QUESTION, showing } from "./state";
import { nextEntryId, record } from "./transcript";
import type { AgentSettings, AssistantHost, VoiceState } from "./types";

export type SessionOptions = {
  settings(): AgentSettings;
  /** A `partial` assistant, such as one without the server's functions, is loaded again next time. */
  loadAssistant(host: AssistantHost): Promise<{ assistant: Assistant; partial?: boolean }>;
};

/** Takes what must last through reconnections, such as the microphone, and gives the engine. */
export type OpenEngine = (signal: AbortSignal, fail: (error: unknown) => void) => Promise<Engine>;

export const MAX_TYPED_LENGTH = 1000;

/** idle → connecting ⇄ connected → idle or error. It knows no platform and no engine. */
export function createVoiceSession({ settings, loadAssistant }: SessionOptions) {
  const store = createStore(INITIAL_STATE);
  const confirmation = createConfirmation(store, () => settings().confirmTimeoutSeconds ?? 30);
  // One controller covers a session and all that runs until the next stop, typed commands too.
  let untilStop = new AbortController();
  let connection: Connection | undefined;
  let loaded: Promise<Assistant> | undefined;
  const isLive = () => ["connecting", "connected"].includes(store.get().status);

  function end(outcome: Partial<VoiceState> = {}) {
    const ending = untilStop;
    untilStop = new AbortController();
    connection = undefined;
    ending.abort();
    store.set({ ...AT_REST, ...outcome });
  }
  const stop = () => end();
  const stopFor = (endedBy: VoiceState["endedBy"]) => end({ endedBy });
  const host: AssistantHost = {
    store,
    confirmation,
    signal: () => untilStop.signal,
    stop: () => endAfterLastWords(store, untilStop.signal, stop),
  };

  function assistant(): Promise<Assistant> {
    return (loaded ??= loadAssistant(host).then(
      ({ assistant, partial }) => {
        if (partial) loaded = undefined;
        return assistant;
      },
      (cause: unknown) => {
        loaded = undefined;
        throw toNavaiError(cause, "network");
      },
    ));
  }

  async function withAssistant<T>(work: (assistant: Assistant) => T) {
    try {
      return await work(await assistant());
    } catch (cause) {
      store.set(showing(report(cause)));
    }
  }

  return {
    store,
    assistant,
    stop,
    stopFor,

    async start(open: OpenEngine): Promise<void> {
      if (isLive()) return;
      const { signal } = untilStop;
      const fail = (cause: unknown) => {
        if (!signal.aborted) end({ status: "error", ...showing(report(cause)) });
      };
      store.set({ ...AT_REST, status: "connecting", tokens: 0 });
      enforceLimits(store, settings(), signal, stopFor);
      try {
        const opening = open(signal, fail);
        const loading = assistant();
        loading.catch(fail);
        await stayConnected(await opening, {
          signal,
          store,
          assistant: loading,
          onConnection: (current) => (connection = current),
          onFailure: fail,
        });
      } catch (cause) {
        fail(cause);
      }
    },

    /** Ends the session and forgets it, as when the user changes. */
    reset() {
      loaded = undefined;
      end({ ...NO_QUESTION, transcript: [], tokens: 0 });
    },

    /** Typed text goes to a live model if there is one, and otherwise to the interpreter. */
    async send(typed: string): Promise<void> {
      const text = typed.trim();
      if (!text) return;
      if (text.length > MAX_TYPED_LENGTH) return store.set(showing(new NavaiError("too_long")));
      store.set(isLive() ? NO_ERROR : AT_REST);
      record(store, { id: nextEntryId(), kind: "user", text });
      await withAssistant((ready) => {
        const answerWith = connection?.answerWith ?? ready.answerWith;
        if (answerWith(text)) return;
        return connection?.send ? connection.send(text) : ready.read(text);
      });
    },

    /** Runs a function as the voice would, confirmation included. */
    async run(name: string, payload?: Record<string, unknown>): Promise<ToolResult> {
      const result = await withAssistant((ready) => ready.run(name, payload));
      return result ?? { ok: false, error: store.get().error ?? "" };
    },

    async choose(choice: Choice): Promise<void> {
      await withAssistant((ready) => ready.choose(choice));
    },

    examples: async () => (await withAssistant((ready) => ready.examples())) ?? [],
    answer: confirmation.answer,
    interrupt: () => connection?.interrupt(),
    setMuted: (muted: boolean) => store.set({ muted }),
    setTalking: (talking: boolean) => store.set({ talking }),
    dismissChoices: () => store.set(NO_QUESTION),
    dismissError: () => store.set(isLive() ? NO_ERROR : AT_REST),
  };
}

/** The visitor gets a plain message, so the developer's console gets what lies beneath it. */
function report(cause: unknown): NavaiError {
  const error = toNavaiError(cause);
  if (error.cause) console.warn(`[navai] ${error.code}:`, error.cause);
  return error;
}
