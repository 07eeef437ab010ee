import { onAbort, unlessAborted, withDeadline } from "../abort";
import { chime } from "../audio/chime";
import type { Microphone } from "../audio/microphone";
import { messageOf } from "../errors";
import type { ClientSecret } from "../functions/backend-client";
import type { Connection, EngineContext } from "../session/engine";
import type { AgentSettings } from "../session/types";
import { watch } from "../store";
import { watchAcceptance } from "./acceptance";
import { createConversation } from "./conversation";
import { parseEvent, type ServerEvent } from "./events";
import { handoffTools } from "./handoffs";
import { followTalkButton } from "./push-to-talk";
import type { NavaiRealtimeToolCall } from "./tool-calls";
import type { Channel } from "./webrtc-types";

type Options = {
  call: { channel: Channel; opened: Promise<unknown> };
  secret: ClientSecret;
  settings: AgentSettings;
  microphone?: Microphone;
  /** Replies come as text. */
  isText?: boolean;
};

/** It covers the SDK's download too. */
const HANDOFF_TIMEOUT_MS = 15_000;
/** A new channel has at most ten packets on their way. */
const EXTRA_SENDS = 2;

/** One call on a channel that is being opened. The SDK joins it once it is connected. */
export async function connectRealtime(
  context: EngineContext,
  { call, microphone, secret, settings, isText }: Options,
): Promise<Connection> {
  const { signal } = context;
  const { channel } = call;
  const assistant = await context.assistant;
  const { toolbox } = assistant;
  signal.throwIfAborted();

  let agent = toolbox.agentName;
  let joined: ReturnType<typeof import("./sdk-session").joinCall> | undefined;
  const join = () =>
    (joined ??= import("./sdk-session").then(
      ({ joinCall }) => joinCall(toolbox, conversation.send, signal),
      (cause: unknown) => {
        joined = undefined;
        throw cause;
      },
    ));

  async function handOff(toolCall: NavaiRealtimeToolCall) {
    const late = new Error("The handoff did not happen.");
    const deadline = { ms: HANDOFF_TIMEOUT_MS, parent: signal, late };
    const done = await withDeadline(async () => (await join())(toolCall), deadline);
    agent = done.agent;
    return done.output;
  }

  const conversation = createConversation(context, assistant, {
    secret,
    settings,
    isText,
    browserLanguage: globalThis.navigator?.language,
    isLoud: microphone?.isLoud,
    chime: microphone && chime,
    send: (event) => channel.send(JSON.stringify(event)),
    agent: () => agent,
    handoffTools: () => handoffTools(toolbox, agent),
    handOff(toolCall) {
      const isHandoff = handoffTools(toolbox, agent).some(({ name }) => name === toolCall.name);
      return toolCall.payload && isHandoff ? handOff(toolCall).catch(messageOf) : undefined;
    },
  });

  const acceptance = watchAcceptance(context, true);
  channel.onmessage = (message) => {
    const event = parseEvent((message as MessageEvent).data) as ServerEvent | null;
    if (signal.aborted || typeof event?.type !== "string") return;
    if (conversation.config.recovers(event)) return;
    acceptance.receive(event);
    conversation.receive(event);
  };
  onAbort(signal, () => {
    microphone?.hold();
    channel.close();
  });

  await unlessAborted(call.opened, signal);
  await acceptance.of(() => {
    conversation.config.sync();
    // Chromium lets four packets out for each send, so these free the rest of a long configuration,
    // which would otherwise wait a round trip. No sound has been sent yet, so they clear nothing.
    for (let send = 0; send < EXTRA_SENDS; send++) {
      conversation.send({ type: "input_audio_buffer.clear" });
    }
  });
  signal.throwIfAborted();

  const connection = conversation.open();
  if (microphone) {
    followTalkButton(context, conversation, microphone, connection.interrupt);
    microphone.play();
  }
  // A handoff tries again, and reports the failure.
  const joinQuietly = () => void join().catch(() => {});
  if (toolbox.specialists.length) joinQuietly();
  // With nobody to hand over to, its script must not hold up the first request.
  const isThinking = () => context.store.get().activity === "thinking";
  watch(context.store, isThinking, (thinking) => thinking || joinQuietly(), signal);
  return connection;
}
