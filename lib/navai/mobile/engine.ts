import { after } from "../abort";
import type { ChimeKind } from "../audio/chime";
import type { ClientSecret } from "../functions/backend-client";
import { watchAcceptance } from "../realtime/acceptance";
import { CONFIG_EVENT_ID } from "../realtime/config";
import { createConversation } from "../realtime/conversation";
import type { ClientEvent, ServerEvent } from "../realtime/events";
import { createTurns } from "../realtime/turns";
import type { Connection, EngineContext } from "../session/engine";
import type { AgentSettings } from "../session/types";
import { watch } from "../store";
import { isObject } from "../tools/toolbox";
import type { Line } from "./transport";

type Options = {
  line: Line;
  secret: ClientSecret;
  settings: AgentSettings;
  /** Given when the app runs the tools itself: what it has configured so far. */
  appConfig?: object;
  /** The call has no microphone, and its replies are text. */
  isText?: boolean;
  chime?(kind: ChimeKind): void;
  onEvent(event: unknown): void;
  onAudio(buffer: ArrayBuffer): void;
};

/** The event that would call it cut off follows its arguments at once. */
const CUT_OFF_WAIT_MS = 100;

/** One call over any transport, as a single agent and without the SDK. */
export async function connectMobile(context: EngineContext, options: Options): Promise<Connection> {
  const { store, signal, drop } = context;
  const { line, secret, settings, appConfig, isText, chime } = options;
  const { transport } = line;
  const assistant = await context.assistant;

  function send(event: ClientEvent) {
    // Only WebRTC has an output buffer. With PCM, playback is the app's to cut.
    if (event.type !== "output_audio_buffer.clear" || !transport.sendAudio) line.send(event);
    // A transport that passes on only tool calls would leave the turn open for good.
    if (event.type === "response.create" && !relaysResponses) void Promise.resolve().then(endTurn);
  }

  let relaysResponses = transport.relaysEveryEvent;
  function endTurn() {
    receive({ type: "response.created" });
    receive({ type: "response.done" });
  }

  /** For a transport that passes on a call's arguments, and perhaps nothing else. */
  function assumeWhole({ call_id, name, arguments: json }: ServerEvent) {
    const item = { type: "function_call", call_id, name, arguments: json };
    after(CUT_OFF_WAIT_MS, signal, () => receive({ type: "response.output_item.done", item }));
  }

  const link = { send, secret, settings, isText, chime, hidesTurns: true };
  const conversation = appConfig ? undefined : createConversation(context, assistant, link);
  const { receive } = conversation ?? createTurns(context, send);

  const acceptance = watchAcceptance(context, transport.relaysEveryEvent);
  function onEvent(raw: unknown) {
    if (isObject(raw)) {
      const event = raw as ServerEvent;
      relaysResponses ||= event.type === "response.created";
      const hasArguments =
        event.type === "response.function_call_arguments.done" && event.arguments;
      if (hasArguments && !relaysResponses) assumeWhole(event);
      if (typeof event.type === "string" && !conversation?.config.recovers(event)) {
        acceptance.receive(event);
        if (!signal.aborted) receive(event);
      }
    }
    options.onEvent(raw);
  }

  const followMute = () => transport.setMuted?.(store.get().muted);
  watch(store, (state) => state.muted, followMute, signal);
  followMute();
  await line.open(
    {
      clientSecret: secret.value,
      model: secret.model,
      callsUrl: secret.calls_url,
      ...(isText && { isText }),
    },
    { event: onEvent, audio: options.onAudio, error: drop },
    signal,
  );

  const restore = () =>
    send({ type: "session.update", event_id: CONFIG_EVENT_ID, session: appConfig });
  if (line.canSend && (conversation || Object.keys(appConfig ?? {}).length)) {
    await acceptance.of(conversation?.config.sync ?? restore);
  }
  if (!signal.aborted && !isText) store.set({ capturing: true });
  return conversation?.open() ?? { interrupt: () => send({ type: "output_audio_buffer.clear" }) };
}
