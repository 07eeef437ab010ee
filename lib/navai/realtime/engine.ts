import { RealtimeSession } from "@openai/agents/realtime";
import { after, onAbort, withDeadline } from "../abort";
import type { Microphone } from "../audio/microphone";
import { createSpeaker } from "../audio/speaker";
import { messageOf, NavaiError, openAiErrorCode } from "../errors";
import type { ClientSecret } from "../functions/backend-client";
import type { AgentSettings, Connection, EngineContext } from "../session/types";
import { createAgents, handoffName } from "./agents";
import { createConversation } from "./conversation";
import { CONNECT_TIMEOUT_MS } from "./defaults";
import { refusal, type ServerEvent } from "./events";
import { sessionOptions } from "./options";
import { followTalkButton } from "./push-to-talk";
import { HandoffOnlyTransport } from "./transport";

type Options = {
  microphone: Microphone;
  secret: ClientSecret;
  settings: AgentSettings;
  onVoice(stream: MediaStream): void;
};

const HANDOFF_TIMEOUT_MS = 5000;

/** One WebRTC call on the SDK's `RealtimeSession`. */
export async function connectRealtime(
  context: EngineContext,
  options: Options,
): Promise<Connection> {
  const { store, signal, drop } = context;
  const { microphone, secret, settings } = options;
  const assistant = await context.assistant;
  signal.throwIfAborted();

  const speaker = createSpeaker(store, signal);
  const transport = new HandoffOnlyTransport({
    baseUrl: secret.calls_url,
    mediaStream: microphone.stream,
    audioElement: speaker.element,
    changePeerConnection(peer) {
      peer.addEventListener("track", ({ streams: [voice] }) => {
        if (voice) options.onVoice(voice);
        void speaker.play();
      });
      return peer;
    },
  });

  const agents = () => createAgents(assistant.toolbox, secret.instructions);
  const session = new RealtimeSession(
    agents()[0],
    sessionOptions(transport, secret, settings, store.get),
  );

  const agent = () => session.currentAgent.name;
  const conversation = createConversation(context, assistant, {
    agent,
    send: (event) => transport.sendEvent(event),
    configure() {
      const fresh = agents();
      return session.updateAgent(fresh.find(({ name }) => name === agent()) ?? fresh[0]);
    },
    handOff({ callId, name, payload }) {
      if (!payload || !session.currentAgent.handoffs.some((to) => handoffName(to) === name)) return;
      const late = new Error("The handoff did not happen.");
      const deadline = { ms: HANDOFF_TIMEOUT_MS, parent: signal, late };
      return withDeadline(() => transport.handOff(callId), deadline).catch(messageOf);
    },
  });

  // Errors are read from the events below, but an error with no listener would throw.
  session.on("error", () => {});
  // The SDK's connect() resolves just before the service's acceptance is announced, and also
  // when it has waited for that in vain.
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

  const cancelTimeout = after(CONNECT_TIMEOUT_MS, signal, () =>
    drop(new NavaiError("openai_timeout")),
  );
  await session.connect({ apiKey: secret.value }).catch((cause: unknown) => {
    throw explain(cause);
  });
  await accepted;
  cancelTimeout();
  if (transport.status !== "connected") throw new NavaiError("connection_lost");

  const lose = () => drop(new NavaiError("connection_lost"));
  transport.on("connection_change", lose);
  transport.connectionState.dataChannel?.addEventListener("close", lose);

  const connection = conversation.open();
  followTalkButton(context, conversation, microphone, connection.interrupt);
  microphone.play();
  return connection;
}

/** The SDK reports a failed call as a plain Error, with the status only in its text. */
function explain(cause: unknown): NavaiError {
  const text = messageOf(cause);
  const status = Number(/status (\d{3})/.exec(text)?.[1]);
  if (status === 401) return new NavaiError("secret_refused", { cause });
  if (status) return new NavaiError(openAiErrorCode(status, text), { cause });
  if (cause instanceof TypeError) return new NavaiError("network", { cause });
  const unreadable = cause instanceof DOMException;
  return new NavaiError(unreadable ? "openai_bad_response" : "connection_lost", { cause });
}
