import { NavaiError } from "../errors";
import type { Assistant } from "../session/assistant";
import type { EngineContext } from "../session/engine";
import { REPLIES } from "../session/replies";
import type { Steps } from "../session/steps";
import { watch } from "../store";
import type { ToolFailure, ToolResult } from "../tools/types";
import { createAnswers } from "./answers";
import { caption } from "./captions";
import { dataEvent, messageEvent, outputEvent, type ClientEvent, type ServerEvent } from "./events";
import { createSync } from "./sync";
import {
  createCallGate,
  extractNavaiRealtimeToolCalls,
  type NavaiRealtimeToolCall,
} from "./tool-calls";
import { createTurns } from "./turns";

export type ConversationLink = {
  /** May throw when the connection is gone. */
  send(event: ClientEvent): void;
  /** Sends the session's instructions, tools and turn detection as they are now. */
  configure(): unknown;
  /** The agent that holds the conversation, where there are several. */
  agent?(): string;
  /** Gives a handoff's output, and nothing for any other call. */
  handOff?(call: NavaiRealtimeToolCall): Promise<unknown> | undefined;
  /** Whether the microphone hears something right now, where that can be known. */
  isLoud?(): boolean;
  /** The visitor's turns may go unreported, as where an app brings its own transport. */
  hidesTurns?: boolean;
};

export type Conversation = ReturnType<typeof createConversation>;

const WITHDRAWN = {
  ok: false,
  error: "Interrupted, so nothing was done. Do not call it again unasked.",
};

// The question itself goes as data, since it may hold text from the page.
const READ_OUT =
  "Say the text of the last app_data.read_aloud word for word, in its own language, and nothing else.";

const wasCutShort = ({ skipped, details }: ToolFailure) =>
  skipped || details === REPLIES.stillOpening;

const isNavigation = (result?: ToolResult) =>
  result?.ok &&
  !result.navigation &&
  (result.path || /^go_(back|forward)$/.test(result.function_name ?? ""));

/** The Realtime protocol on a configured connection, the same on the web and on a phone. */
export function createConversation(
  context: EngineContext,
  assistant: Assistant,
  link: ConversationLink,
) {
  const { store, signal, drop } = context;
  const lose = (cause: unknown) => drop(new NavaiError("connection_lost", { cause }));

  function send(event: ClientEvent) {
    try {
      if (!signal.aborted) link.send(event);
    } catch (cause) {
      lose(cause);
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

  function renewBudget() {
    budget = assistant.newBudget();
    overBudget = undefined;
  }

  function beginRequest() {
    assistant.turns.end();
    replaced = steps;
    renewBudget();
  }

  function renewSteps(event: ServerEvent) {
    const isNew = event.type === "response.created";
    // A transport may pass on calls and nothing of their responses.
    if (!isNew && (turns.isResponding() || steps.isBusy())) return;
    const isUnasked = isNew
      ? !turns.isRequested()
      : extractNavaiRealtimeToolCalls(event).length > 0;
    if (link.hidesTurns && isUnasked) renewBudget();
    // No response is asked for during speech, so this one was asked for before it.
    const isStale = turns.isRequested() && store.get().activity === "hearing";
    const answersReplaced = isStale && replaced.signal.aborted && !assistant.isConfirming();
    steps = answersReplaced ? replaced : assistant.stepsOf(assistant.turns.join(), budget);
  }

  const turns = createTurns(context, send, true, () => !overBudget);
  const sync = createSync(context, assistant.toolbox, {
    send,
    configure: () => (async () => link.configure())().catch(lose),
    agent: () => link.agent?.(),
  });
  const answers = createAnswers(context, assistant, {
    isLoud: link.isLoud,
    readOut(question) {
      send(dataEvent({ read_aloud: question }));
      turns.interject(READ_OUT);
    },
  });
  const gate = createCallGate({
    run: (call, endsWhole) => void turns.track(answer(call, endsWhole)),
    withdraw: ({ callId }) => send(outputEvent(callId, WITHDRAWN)),
  });

  /** Gives whether the model should follow the output up. */
  async function answer(call: NavaiRealtimeToolCall, endsWhole?: Promise<boolean>) {
    const own = steps;
    const handoff = own.goesOn() && !budget.isSpent() ? link.handOff?.(call) : undefined;
    if (handoff) own.spend(call.name, call.payload);
    const result = handoff
      ? undefined
      : await assistant.call(call.name, call.payload, own, link.agent?.());
    if (result) sync.skip(result);
    const output = result ?? (await handoff);
    // Tools first, so that an action is there as soon as the model learns of the page that has it.
    await sync.config();
    send(outputEvent(call.callId, output));
    sync.page();
    if (endsWhole && !(await endsWhole)) return false;
    // What replaced the request gets a response of its own.
    if (result?.ok === false && own.signal.aborted && !own.lostPage() && wasCutShort(result))
      return false;
    if (budget.isSpent()) return (overBudget ??= own) === own;
    return !(isNavigation(result) && store.get().preferences.quiet);
  }

  /** A response cannot be cancelled before it has begun. */
  let cancelsNext = false;

  function interrupt() {
    cancelsNext = turns.isAwaited();
    gate.interrupted();
    if (turns.isResponding()) send({ type: "response.cancel" });
    send({ type: "output_audio_buffer.clear" });
  }

  return {
    send,
    turns,

    /** Call once the service has accepted the configuration. */
    open() {
      sync.start();
      watch(
        store,
        (state) => state.confirmation,
        () => sync.config().then(turns.advance),
        signal,
      );
      // Its words come too late to wait for. Beside a card, they are taken as its answer.
      const onSpeech = (hearing: boolean) => hearing && !assistant.isConfirming() && beginRequest();
      watch(store, (state) => state.activity === "hearing", onSpeech, signal);

      return {
        interrupt,
        answerWith: answers.typed,
        async send(text: string) {
          beginRequest();
          if (assistant.takesBack(text)) assistant.turns.takeBack();
          const isAnswering = turns.isResponding() || turns.isAwaited();
          if (isAnswering || store.get().activity === "speaking") interrupt();
          await sync.all();
          send(messageEvent("user", text));
          turns.respond();
        },
      };
    },

    receive(event: ServerEvent) {
      if (signal.aborted) return;
      renewSteps(event);
      gate.receive(event);
      caption(store, event);
      answers.receive(event);
      turns.receive(event);
      if (cancelsNext && event.type === "response.created") interrupt();
      cancelsNext &&= turns.isAwaited() && event.type !== "input_audio_buffer.speech_started";
    },
  };
}
