import { after, onAbort } from "../abort";
import type { ChimeKind } from "../audio/chime";
import { NavaiError } from "../errors";
import type { Assistant } from "../session/assistant";
import type { EngineContext } from "../session/engine";
import { showing } from "../session/state";
import type { Steps } from "../session/steps";
import { watch } from "../store";
import { createAnswers } from "./answers";
import { caption } from "./captions";
import { createConfig, type ConfigOptions } from "./config";
import { messageEvent, outputEvent, type ClientEvent, type ServerEvent } from "./events";
import { createOutputs } from "./outputs";
import { readOutOf } from "./read-out";
import { createReports } from "./reports";
import { createSync } from "./sync";
import {
  createCallGate,
  extractNavaiRealtimeToolCalls,
  type NavaiRealtimeToolCall,
} from "./tool-calls";
import { createTurns } from "./turns";

export type ConversationLink = ConfigOptions & {
  /** May throw when the connection is gone. */
  send(event: ClientEvent): void;
  /** Gives a handoff's output, and nothing for any other call. */
  handOff?(call: NavaiRealtimeToolCall): Promise<unknown> | undefined;
  /** Whether the microphone hears something right now, where that can be known. */
  isLoud?(): boolean;
  chime?(kind: ChimeKind): void;
  /** The visitor's turns may go unreported, as where an app brings its own transport. */
  hidesTurns?: boolean;
};

export type Conversation = ReturnType<typeof createConversation>;

const WITHDRAWN = {
  ok: false,
  error: "Interrupted, so nothing was done. Do not call it again unasked.",
};

/** A question is short, so its response has often ended by then, and needs no cancelling. */
const CANCEL_READ_OUT_MS = 50;

/** The Realtime protocol on an open connection, the same on the web and on a phone. */
export function createConversation(
  context: EngineContext,
  assistant: Assistant,
  link: ConversationLink,
) {
  const { store, signal, drop } = context;

  function send(event: ClientEvent) {
    try {
      if (!signal.aborted) link.send(event);
    } catch (cause) {
      drop(new NavaiError("connection_lost", { cause }));
    }
  }

  /** One for all the responses to the visitor's last words. */
  let budget = assistant.newBudget();
  /** Each response has its own, since the model has seen how the last one's calls went. */
  let steps = assistant.stepsOf(assistant.turns.join(), budget);
  /** The response that first ran over the budget. The model is asked to say so only once. */
  let overBudget: Steps | undefined;
  /** The steps of the request that the visitor's last words replaced. */
  let replaced = steps;
  /** The request gave way to one that the model knows nothing of, so it must not go on. */
  let isAbandoned = false;

  function renewBudget() {
    budget = assistant.newBudget();
    overBudget = undefined;
  }

  function beginRequest(text?: string, typed = false) {
    assistant.turns.end();
    replaced = steps;
    isAbandoned = false;
    renewBudget();
    reports.begin(text, typed);
  }

  function renewSteps(event: ServerEvent) {
    const isNew = event.type === "response.created";
    // A transport may pass on calls and nothing of their responses.
    if (isAbandoned || (!isNew && (turns.isResponding() || steps.isBusy()))) return;
    const isUnasked = isNew
      ? !turns.isRequested()
      : extractNavaiRealtimeToolCalls(event).length > 0;
    if (link.hidesTurns && isUnasked) renewBudget();
    // No response is asked for during speech, so this one was asked for before it.
    const isStale = turns.isRequested() && store.get().activity === "hearing";
    const answersReplaced = isStale && replaced.signal.aborted && !assistant.isConfirming();
    steps = answersReplaced ? replaced : assistant.stepsOf(assistant.turns.join(), budget);
  }

  const config = createConfig(context, assistant, link, send);
  const reports = createReports(context, assistant, link.secret.model);
  const turns = createTurns(context, send, {
    answersSpeech: true,
    mayCall: () => !overBudget,
    onSettled: reports.settle,
    onRefused: reports.fail,
  });
  const sync = createSync(context, assistant.toolbox, { send, config, agent: link.agent });
  const answer = createOutputs(context, assistant, { ...link, send }, sync);
  const gate = createCallGate({
    run(call, endsWhole) {
      const own = steps;
      const answering = answer(call, own, endsWhole).then(
        (goesOn) => goesOn && !isAbandoned && (!budget.isSpent() || (overBudget ??= own) === own),
      );
      reports.noteCall(call.name, own, answering);
      void turns.track(answering);
    },
    withdraw: ({ callId }) => send(outputEvent(callId, WITHDRAWN)),
  });

  /** Nothing may be sent before then. */
  let isOpen = false;

  function readOut(question: string) {
    if (!isOpen) return;
    // From now on the visitor's words are for the card, and the service must not answer them.
    config.sync();
    turns.interject(readOutOf(question));
  }
  const answers = createAnswers(context, assistant, {
    isLoud: link.isLoud,
    readOut: link.isText ? undefined : readOut,
    onAskedAgain: () => link.chime?.("question"),
    onCorrection(text) {
      beginRequest(text);
      turns.respond();
    },
  });

  /** A response cannot be cancelled before it has begun, nor twice. */
  let cancelsNext = false;
  let isCancelled = false;

  function interrupt() {
    cancelsNext = turns.isAwaited();
    gate.interrupted();
    if (turns.isResponding() && !isCancelled) send({ type: "response.cancel" });
    isCancelled = true;
    if (!link.isText) send({ type: "output_audio_buffer.clear" });
  }

  const isAnswering = () => turns.isResponding() || turns.isAwaited();

  function abandon() {
    isAbandoned = true;
    turns.forgo();
    if (isAnswering()) interrupt();
    reports.abandon();
    answers.movedOn();
  }

  /** With no voice the next line may be the app's to read, and the model never sees it. */
  function abandonAtNextRequest() {
    const turn = assistant.turns.join();
    const next = () => (turn.lostPage() ? abandonAtNextRequest() : abandon());
    onAbort(turn.signal, () => signal.aborted || next());
  }

  /** Cuts short the reading of a question that has been answered. */
  function hush() {
    const isStale = () => !assistant.isConfirming() && turns.dropAside();
    if (!isStale()) return;
    send({ type: "output_audio_buffer.clear" });
    after(CANCEL_READ_OUT_MS, signal, () => isStale() && interrupt());
  }

  function onCard(question: string | null) {
    if (question) link.chime?.("question");
    hush();
    config.sync();
    turns.advance();
  }

  return {
    send,
    turns,
    config,

    /** Call once the service has accepted the configuration. */
    open() {
      isOpen = true;
      if (!link.isText) sync.follow();
      const waiting = store.get().confirmation;
      if (waiting && !link.isText) {
        link.chime?.("question");
        readOut(waiting);
      }
      watch(store, (state) => state.confirmation, onCard, signal);
      // Its words come too late to wait for. Beside a card, they are taken as its answer.
      const onSpeech = (hearing: boolean) => hearing && !assistant.isConfirming() && beginRequest();
      watch(store, (state) => state.activity === "hearing", onSpeech, signal);

      return {
        interrupt,
        answerWith: answers.typed,
        send(text: string) {
          beginRequest(text, true);
          if (assistant.takesBack(text)) {
            assistant.turns.takeBack();
            assistant.dropQuestion();
          }
          if (isAnswering() || store.get().activity === "speaking") interrupt();
          if (link.isText) abandonAtNextRequest();
          sync.all();
          send(messageEvent("user", text));
          turns.respond();
        },
      };
    },

    receive(event: ServerEvent) {
      if (signal.aborted) return;
      const { type, response } = event;
      if (type === "response.created") isCancelled = false;
      if (type === "response.done" && !turns.isAside()) {
        sync.noteContext(response?.usage?.input_tokens || undefined);
      }
      if (type === "input_audio_buffer.committed" && assistant.isConfirming()) {
        if (!config.transcribes()) store.set(showing(new NavaiError("transcription_failed")));
      }
      renewSteps(event);
      reports.receive(event);
      gate.receive(event);
      caption(store, event);
      answers.receive(event);
      turns.receive(event);
      if (cancelsNext && type === "response.created") interrupt();
      cancelsNext &&= turns.isAwaited() && type !== "input_audio_buffer.speech_started";
    },
  };
}
