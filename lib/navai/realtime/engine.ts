import { RealtimeSession } from "@openai/agents/realtime";
import { onAbort, withDeadline } from "../abort";
import type { Microphone } from "../audio/microphone";
import { messageOf, NavaiError } from "../errors";
import type { ClientSecret } from "../functions/backend-client";
import type { Connection, EngineContext } from "../session/engine";
import type { AgentSettings } from "../session/types";
import { createAgents, handoffName } from "./agents";
import type { Call } from "./call";
import { createConversation } from "./conversation";
import { refusal, type ServerEvent } from "./events";
import { sessionOptions } from "./options";
import { followTalkButton } from "./push-to-talk";
import { ChannelTransport } from "./transport";

type Options = {
  call: Call;
  microphone: Microphone;
  secret: ClientSecret;
  settings: AgentSettings;
};

const HANDOFF_TIMEOUT_MS = 5000;

/** One WebRTC call on the SDK's `RealtimeSession`. */
export async function connectRealtime(
  context: EngineContext,
  options: Options,
): Promise<Connection> {
  const { store, signal, drop } = context;
  const { call, microphone, secret, settings } = options;
  const assistant = await context.assistant;
  signal.throwIfAborted();

  const transport = new ChannelTransport(call.channel, call.opened);
  const agents = () => createAgents(assistant.toolbox, secret.instructions);
  const session = new RealtimeSession(
    agents()[0],
    sessionOptions(transport, secret, settings, store.get, assistant.toolbox.routes),
  );

  const agent = () => session.currentAgent.name;
  const conversation = createConversation(context, assistant, {
    agent,
    isLoud: microphone.isLoud,
    send: (event) => transport.sendEvent(event),
    configure() {
      const fresh = agents();
      return session.updateAgent(fresh.find(({ name }) => name === agent()) ?? fresh[0]);
    },
    handOff(toolCall) {
      const { name, payload } = toolCall;
      if (!payload || !session.currentAgent.handoffs.some((to) => handoffName(to) === name)) return;
      const late = new Error("The handoff did not happen.");
      const deadline = { ms: HANDOFF_TIMEOUT_MS, parent: signal, late };
      return withDeadline(() => transport.handOff(toolCall), deadline).catch(messageOf);
    },
  });

  // A failed handoff meets its deadline above, but an error with no listener would throw.
  session.on("error", () => {});
  const accepted = new Promise<void>((resolve) => {
    let configured = false;
    onAbort(signal, resolve);
    session.on("transport_event", (raw) => {
      const event = raw as ServerEvent;
      configured ||= event.type === "session.updated";
      if (!configured) return event.type === "error" && drop(refusal(event));
      resolve();
      conversation.receive(event);
    });
  });
  onAbort(signal, () => {
    microphone.hold();
    session.close();
  });

  await session.connect({ apiKey: secret.value }).catch((cause: unknown) => {
    throw new NavaiError("connection_lost", { cause });
  });
  await accepted;
  signal.throwIfAborted();
  call.cancelTimeout();

  const connection = conversation.open();
  followTalkButton(context, conversation, microphone, connection.interrupt);
  microphone.play();
  return connection;
}
