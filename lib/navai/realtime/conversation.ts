import { after, onAbort } from "../abort";
import { NavaiError } from "../errors";
import { rankRoutes } from "../routes/rank";
import type { Assistant } from "../session/assistant";
import { page } from "../session/page";
import type { EngineContext } from "../session/types";
import { watch } from "../store";
import type { ToolResult } from "../tools/types";
import { createCaptions } from "./captions";
import { historyEvents, pageEvent } from "./context";
import { extractNavaiRealtimeToolCalls, messageEvent, outputEvent } from "./events";
import type { ClientEvent, NavaiRealtimeToolCall, ServerEvent } from "./events";
import { createTurns, turnDetection } from "./turns";

export type ConversationLink = {
  /** May throw when the connection is gone. */
  send(event: ClientEvent): void;
  /** Sends the session's instructions, tools and turn detection as they are now. */
  configure(): unknown;
  /** The agent that holds the conversation, where there are several. */
  agent?(): string;
  /** Gives a handoff's output, and nothing for any other call. */
  handOff?(call: NavaiRealtimeToolCall): Promise<unknown> | undefined;
};

export type Conversation = ReturnType<typeof createConversation>;

/** Lets a burst of renders, such as typing in a lent field, become one update. */
const SETTLE_MS = 150;

const isNavigation = (result?: ToolResult) =>
  result?.ok && (result.path || /^go_(back|forward)$/.test(result.function_name ?? ""));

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

  const turns = createTurns(context, send, true);
  const caption = createCaptions(context, assistant);
  const answered = new Set<string>();
  // Builds the matcher's index during the handshake, and not on the first request.
  rankRoutes("home", assistant.toolbox.routes());

  const currentConfig = () =>
    JSON.stringify([assistant.toolbox.brief(link.agent?.()), turnDetection(store.get())]);
  let sentConfig = currentConfig();
  let sentPage: string | undefined;
  let sentPath: string | null | undefined;
  let configuring: Promise<unknown> | undefined;

  /** Brings the model's tools up to date. */
  async function syncConfig() {
    const config = currentConfig();
    if (config !== sentConfig && !signal.aborted) {
      sentConfig = config;
      configuring = (async () => link.configure())().catch(lose);
    }
    await configuring;
  }

  function syncPage() {
    const event = pageEvent(assistant.toolbox.routes());
    if (event && JSON.stringify(event) !== sentPage) send(event);
    sentPage = JSON.stringify(event);
    sentPath = page.get().path;
  }

  const actions = () => store.get().transcript.filter((entry) => entry.kind === "action");
  const told = new WeakSet<object>();

  /** Tells of actions that this call did not ask for: a click's, or one that outlasted its call. */
  function syncActions() {
    const untold = actions().filter(({ result }) => !told.has(result));
    for (const { result } of untold) told.add(result);
    historyEvents(untold).forEach(send);
  }

  const syncTools = () => syncConfig().then(syncActions);
  const sync = () => syncTools().then(syncPage);
  const isHearing = () => store.get().activity === "hearing";
  // Each message is billed again with every response, so state alone waits for the visitor's turn.
  const isPageDue = () => isHearing() || page.get().path !== sentPath;

  async function answer(call: NavaiRealtimeToolCall): Promise<boolean> {
    const handoff = link.handOff?.(call);
    const result = handoff
      ? undefined
      : await assistant.call(call.name, call.payload, link.agent?.());
    if (result) told.add(result);
    const output = result ?? (await handoff);
    // Tools first, so that an action is there as soon as the model learns of the page that has it.
    await syncConfig();
    send(outputEvent(call.callId, output));
    syncPage();
    return !(isNavigation(result) && store.get().preferences.quiet);
  }

  function interrupt() {
    if (turns.isResponding()) send({ type: "response.cancel" });
    send({ type: "output_audio_buffer.clear" });
  }

  return {
    send,
    turns,

    /** Call once the service has accepted the configuration. */
    open() {
      if (store.get().reconnecting) historyEvents(store.get().transcript).forEach(send);
      for (const { result } of actions()) told.add(result);
      void sync();
      let cancel = () => {};
      const syncSoon = () => {
        cancel();
        cancel = after(SETTLE_MS, signal, () => (isPageDue() ? sync() : syncTools()));
      };
      onAbort(signal, page.subscribe(syncSoon));
      watch(store, isHearing, (hearing) => hearing && sync(), signal);
      watch(store, () => actions().slice(-1)[0], syncSoon, signal);
      watch(store, (state) => state.preferences.pushToTalk, syncConfig, signal);
      watch(
        store,
        (state) => state.confirmation,
        () => syncConfig().then(turns.advance),
        signal,
      );

      return {
        interrupt,
        async send(text: string) {
          if (store.get().activity === "speaking") interrupt();
          await sync();
          send(messageEvent("user", text));
          turns.respond();
        },
      };
    },

    receive(event: ServerEvent) {
      if (signal.aborted) return;
      for (const call of extractNavaiRealtimeToolCalls(event)) {
        if (answered.has(call.callId)) continue;
        answered.add(call.callId);
        void turns.track(answer(call));
      }
      caption(event);
      turns.receive(event);
    },
  };
}
