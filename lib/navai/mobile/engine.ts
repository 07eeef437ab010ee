import { after } from "../abort";
import type { ClientSecret } from "../functions/backend-client";
import { createConversation } from "../realtime/conversation";
import type { ClientEvent, ServerEvent } from "../realtime/events";
import { transcriptionFor } from "../realtime/transcription";
import { createTurns, turnDetection } from "../realtime/turns";
import type { Connection, EngineContext } from "../session/engine";
import type { AgentSettings } from "../session/types";
import { watch } from "../store";
import { isObject } from "../tools/toolbox";
import { watchAcceptance } from "./acceptance";
import type { Line } from "./transport";

type Options = {
  line: Line;
  secret: ClientSecret;
  settings: AgentSettings;
  /** Given when the app runs the tools itself: what it has configured so far. */
  appConfig?: object;
  onEvent(event: unknown): void;
  onAudio(buffer: ArrayBuffer): void;
};

/** The event that would call it cut off follows its arguments at once. */
const CUT_OFF_WAIT_MS = 100;

/** One call over any transport, as a single agent and without the SDK. */
export async function connectMobile(context: EngineContext, options: Options): Promise<Connection> {
  const { store, signal, drop } = context;
  const { line, secret, settings, appConfig } = options;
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

  function ownConfig() {
    const { instructions, tools } = assistant.toolbox.brief();
    const transcription = transcriptionFor(secret, settings, assistant.toolbox.routes());
    return {
      type: "realtime",
      // An update replaces the minted instructions, which hold the language and the tone.
      instructions: [instructions, secret.instructions].filter(Boolean).join("\n\n"),
      tools,
      audio: { input: { transcription, turn_detection: turnDetection(store.get()) } },
      ...(settings.tracing && { tracing: "auto" }),
    };
  }

  const configure = () => send({ type: "session.update", session: ownConfig() });
  const conversation = appConfig
    ? undefined
    : createConversation(context, assistant, { send, configure, hidesTurns: true });
  const { receive } = conversation ?? createTurns(context, send);

  const acceptance = watchAcceptance(context, transport.relaysEveryEvent);
  function onEvent(raw: unknown) {
    if (isObject(raw)) {
      const event = raw as ServerEvent;
      relaysResponses ||= event.type === "response.created";
      const hasArguments =
        event.type === "response.function_call_arguments.done" && event.arguments;
      if (hasArguments && !relaysResponses) assumeWhole(event);
      acceptance.receive(event);
      if (!signal.aborted) receive(event);
    }
    options.onEvent(raw);
  }

  const followMute = () => transport.setMuted?.(store.get().muted);
  watch(store, (state) => state.muted, followMute, signal);
  followMute();
  await line.open(
    { clientSecret: secret.value, model: secret.model, callsUrl: secret.calls_url },
    { event: onEvent, audio: options.onAudio, error: drop },
    signal,
  );

  const session = appConfig ?? ownConfig();
  if (line.canSend && Object.keys(session).length) {
    await acceptance.of((event_id) => send({ type: "session.update", event_id, session }));
  }
  if (!signal.aborted) store.set({ capturing: true });
  return conversation?.open() ?? { interrupt: () => send({ type: "output_audio_buffer.clear" }) };
}
