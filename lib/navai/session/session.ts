import { NavaiError, toNavaiError } from "../errors";
import { createStore } from "../store";
import type { ToolResult } from "../tools/types";
import type { Choice } from "../understanding/types";
import type { Assistant } from "./assistant";
import { endAfterLastWords, enforceLimits } from "./ending";
import type { Connection, Engine } from "./engine";
import { page } from "./page";
import { createQuestions } from "./questions";
import { stayConnected } from "./reconnect";
import { REPLIES } from "./replies";
import { AT_REST, INITIAL_STATE, NO_ERROR, showing } from "./state";
import { nextEntryId, record } from "./transcript";
import { createTurns } from "./turns";
import { createTyping } from "./typed";
import type { AgentSettings, AssistantHost, VoiceState } from "./types";

export type SessionOptions = {
  settings(): AgentSettings;
  /** A `partial` assistant, such as one without the server's functions, is loaded again next time. */
  loadAssistant(host: AssistantHost): Promise<{ assistant: Assistant; partial?: boolean }>;
  /** May find the real cause behind a failure to load. */
  diagnose?(error: NavaiError): Promise<NavaiError>;
};

/** Takes what must last through reconnections, such as the microphone, and gives the engine. */
export type OpenEngine = (signal: AbortSignal, fail: (error: unknown) => void) => Promise<Engine>;

export const MAX_TYPED_LENGTH = 1000;

/** idle → connecting ⇄ connected → idle or error. It knows no platform and no engine. */
export function createVoiceSession({ settings, loadAssistant, diagnose }: SessionOptions) {
  const store = createStore(INITIAL_STATE);
  const questions = createQuestions(store, () => settings().confirmTimeoutSeconds ?? 30);
  const turns = createTurns();
  let untilStop = new AbortController();
  let connection: Connection | undefined;
  let loaded: Promise<Assistant> | undefined;
  const isLive = () => ["connecting", "connected"].includes(store.get().status);

  function end(outcome: Partial<VoiceState> = {}) {
    const ending = untilStop;
    untilStop = new AbortController();
    connection = undefined;
    ending.abort();
    turns.takeBack();
    questions.close();
    store.set({ ...AT_REST, ...outcome });
  }
  const stop = () => end();
  const stopFor = (endedBy: VoiceState["endedBy"]) => end({ endedBy });
  const host: AssistantHost = {
    store,
    turns,
    questions,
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

  /** The visitor gets a plain message, so the developer's console gets what lies beneath it. */
  function report(cause: unknown, show: (notice: Partial<VoiceState>) => void) {
    const error = toNavaiError(cause);
    if (error.cause) console.warn(`[navai] ${error.code}:`, error.cause);
    return diagnose ? diagnose(error).then(showing).then(show) : show(showing(error));
  }

  async function withAssistant<T>(work: (assistant: Assistant) => T) {
    try {
      return await work(await assistant());
    } catch (cause) {
      await report(cause, store.set);
    }
  }

  const type = createTyping(host, { assistant, connection: () => connection });

  return {
    store,
    assistant,
    stop,
    stopFor,

    async start(open: OpenEngine): Promise<void> {
      if (isLive()) return;
      const { signal } = untilStop;
      const fail = (cause: unknown) => {
        if (signal.aborted) return;
        return report(cause, (notice) => signal.aborted || end({ status: "error", ...notice }));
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
        await fail(cause);
      }
    },

    /** Ends the session and forgets it, as when the user changes. */
    reset() {
      loaded = undefined;
      turns.forget();
      end({ transcript: [], tokens: 0 });
    },

    /** Typed text goes to a live model if there is one, and otherwise to the interpreter. */
    async send(typed: string): Promise<void> {
      const text = typed.trim();
      if (!text) return;
      if (text.length > MAX_TYPED_LENGTH) return store.set(showing(new NavaiError("too_long")));
      store.set(isLive() ? NO_ERROR : AT_REST);
      record(store, { id: nextEntryId(), kind: "user", text });
      await type(text, untilStop.signal).catch((cause: unknown) => report(cause, store.set));
    },

    /** Runs a function as the voice would, confirmation included. It ends no other request. */
    async run(name: string, payload?: Record<string, unknown>): Promise<ToolResult> {
      const { signal } = untilStop;
      const lender = () => page.get().actions.find((action) => action.name === name)?.rank;
      const meant = lender();
      const result = await withAssistant((ready): ToolResult | Promise<ToolResult> => {
        if (signal.aborted) return { ok: false, error: REPLIES.stopped };
        const hasLeft = meant !== undefined && meant !== lender();
        return hasLeft ? { ok: false, error: REPLIES.pageLeft } : ready.run(name, payload);
      });
      return result ?? { ok: false, error: store.get().error ?? "" };
    },

    async choose(choice: Choice): Promise<void> {
      const turn = turns.begin();
      await withAssistant((ready) => ready.choose(choice, turn));
    },

    examples: async () => (await withAssistant((ready) => ready.examples())) ?? [],
    answer: questions.answer,
    interrupt: () => connection?.interrupt(),
    setMuted: (muted: boolean) => store.set({ muted }),
    setTalking: (talking: boolean) => store.set({ talking }),
    dismissChoices: questions.dismiss,
    dismissError: () => store.set(isLive() ? NO_ERROR : AT_REST),
  };
}
