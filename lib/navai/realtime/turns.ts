import { after } from "../abort";
import { NavaiError } from "../errors";
import type { EngineContext } from "../session/engine";
import { NO_ERROR } from "../session/state";
import type { VoiceState } from "../session/types";
import type { ClientEvent, ServerEvent } from "./events";
import { createFailures } from "./failures";

/** How long the service may take to start answering speech, and to fall silent in mid-response. */
const ANSWER_WAIT_MS = 5000;
const STALL_MS = 20_000;
/** Speech, the visitor's or the assistant's, whose end is not reported by then counts as over. */
const SPEECH_MS = 60_000;

/** While a question waits, the visitor's yes is for the app, so the model must not answer it. */
export const answersItself = ({ preferences, confirmation }: VoiceState) =>
  !preferences.pushToTalk && !confirmation;

type Options = {
  /** Off where the app configures the call, since it may not want all speech answered. */
  answersSpeech?: boolean;
  /** While this is false, a follow-up may only speak. */
  mayCall?(): boolean;
  /** Called whenever no response and no call is under way or owed. */
  onSettled?(): void;
  /** The service would not begin a response that was asked for. */
  onRefused?(): void;
};

/** Tracks whose turn it is, and asks for exactly one response once every call has its output. */
export function createTurns(
  context: EngineContext,
  send: (event: ClientEvent) => void,
  { answersSpeech = false, mayCall = () => true, onSettled, onRefused }: Options = {},
) {
  const { store, signal, drop } = context;
  const failures = createFailures(context);
  const now = { hearing: false, expecting: false, responding: false, speaking: false };
  let openCalls = 0;
  let owed = false;
  let requests = 0;
  let requestId: string | undefined;
  /** A response outside the conversation's turns, until it is asked for. */
  let aside: object | undefined;
  let isAside = false;
  let cancelWatchdog = () => {};

  const isFree = () => !requestId && !now.responding && !now.hearing;

  function request(response?: object) {
    requestId = `navai_response_${++requests}`;
    send({ type: "response.create", event_id: requestId, ...(response && { response }) });
  }

  function advance() {
    if (signal.aborted) return;
    if (owed && !openCalls && isFree()) {
      owed = isAside = false;
      request(mayCall() ? undefined : { tool_choice: "none" });
    } else if (aside && isFree() && !now.expecting && !now.speaking) {
      const response = aside;
      aside = undefined;
      isAside = true;
      request(response);
    }
    const waiting = now.responding || requestId !== undefined;
    const working = waiting || now.expecting || (openCalls > 0 && !store.get().confirmation);
    const quietState = working ? "thinking" : "listening";
    store.set({ activity: now.hearing ? "hearing" : now.speaking ? "speaking" : quietState });

    if (isFree() && !owed && !openCalls && !now.expecting) onSettled?.();

    cancelWatchdog();
    if (waiting) {
      cancelWatchdog = after(STALL_MS, signal, () => drop(new NavaiError("openai_timeout")));
    } else if (now.expecting) {
      cancelWatchdog = after(ANSWER_WAIT_MS, signal, () => {
        owed ||= answersSpeech;
        update({ expecting: false });
      });
    } else if (now.hearing || now.speaking) {
      cancelWatchdog = after(SPEECH_MS, signal, () => update({ hearing: false, speaking: false }));
    }
  }

  function update(change: Partial<typeof now>) {
    Object.assign(now, change);
    advance();
  }

  function onError(error: ServerEvent["error"] = {}) {
    if (error.code === "session_expired") return drop(new NavaiError("connection_lost"));
    // An interruption that crossed the response's end.
    if (error.code === "response_cancel_not_active") return;
    if (error.param?.startsWith("session")) return failures.ofError(error, "config_refused");
    const ours = requestId !== undefined && (error.event_id ?? requestId) === requestId;
    if (ours) requestId = undefined;
    if (error.code === "conversation_already_has_active_response") owed ||= now.responding;
    else if (
      ours ||
      error.type !== "invalid_request_error" ||
      error.code === "rate_limit_exceeded"
    ) {
      if (ours && !isAside) onRefused?.();
      failures.ofError(error, "response_failed");
    }
  }

  return {
    advance,
    isResponding: () => now.responding,
    isRequested: () => requestId !== undefined,
    isAwaited: () => now.expecting || requestId !== undefined,

    respond() {
      owed = true;
      advance();
    },

    /** Drops the follow-up that is owed. */
    forgo: () => void (owed = false),

    /** Asks for this response once nobody is speaking, even while a call is open. */
    interject(response: object) {
      aside = response;
      advance();
    },

    /** Whether the latest response is one that `interject` asked for. */
    isAside: () => isAside,

    /** Drops an aside that has yet to be asked for. Says whether one is under way. */
    dropAside(): boolean {
      aside = undefined;
      return isAside && (requestId !== undefined || now.responding || now.speaking);
    },

    /** `answering` sends a call's output and resolves to whether the model should follow it up. */
    async track(answering: Promise<boolean>) {
      openCalls++;
      if (await answering) owed = true;
      openCalls--;
      advance();
    },

    receive({ type, response, error }: ServerEvent) {
      switch (type) {
        case "input_audio_buffer.speech_started":
          store.set(NO_ERROR);
          return update({ hearing: true });
        case "input_audio_buffer.speech_stopped": {
          const expecting = answersItself(store.get());
          // The response that the service now starts is also the follow-up.
          if (expecting) owed = false;
          return update({ hearing: false, expecting });
        }
        case "response.created":
          isAside &&= requestId !== undefined;
          requestId = undefined;
          return update({ responding: true, expecting: false });
        case "response.done":
          store.set({ tokens: store.get().tokens + (response?.usage?.total_tokens ?? 0) });
          failures.ofResponse(response);
          if (response?.status === "failed") now.speaking = false;
          return update({ responding: false });
        case "conversation.item.input_audio_transcription.failed":
          return failures.ofTranscription(error);
        case "output_audio_buffer.started":
          return update({ speaking: true });
        case "output_audio_buffer.stopped":
        case "output_audio_buffer.cleared":
          return update({ speaking: false });
        case "error":
          onError(error);
      }
      advance();
    },

    /** For push-to-talk, where the service detects no speech. */
    setHearing: (hearing: boolean) => update({ hearing }),
  };
}
