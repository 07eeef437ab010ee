import { after } from "../abort";
import { NavaiError, toNavaiError } from "../errors";
import type { ClientSecret } from "../functions/backend-client";
import type { EngineContext } from "../session/engine";
import type { AgentSettings } from "../session/types";
import { CONNECT_TIMEOUT_MS } from "./defaults";
import { dial, makeOffer } from "./dial";
import { connectRealtime } from "./engine";

/** A browser's call with no microphone, whose replies are text. */
export function dialInText(context: EngineContext, secret: ClientSecret, settings: AgentSettings) {
  const { signal, drop } = context;
  signal.throwIfAborted();
  if (!window.RTCPeerConnection) throw new NavaiError("no_webrtc");
  const peer = new RTCPeerConnection();
  // The service refuses an offer with no audio section.
  peer.addTransceiver("audio");
  const target = { clientSecret: secret.value, callsUrl: secret.calls_url };
  const fail = (cause: unknown) => drop(toNavaiError(cause, "connection_lost"));
  const call = dial(makeOffer(peer), target, signal, fail);
  const inTime = after(CONNECT_TIMEOUT_MS, signal, () => drop(new NavaiError("openai_timeout")));
  return connectRealtime(context, { call, secret, settings, isText: true }).finally(inTime);
}
