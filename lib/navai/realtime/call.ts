import { after } from "../abort";
import { createMeter } from "../audio/meter";
import type { Microphone } from "../audio/microphone";
import { createSpeaker } from "../audio/speaker";
import { NavaiError, toNavaiError } from "../errors";
import type { ClientSecret } from "../functions/backend-client";
import { CONNECT_TIMEOUT_MS } from "./defaults";
import { dial } from "./dial";
import type { EngineContext } from "../session/types";

export type Call = ReturnType<typeof placeCall>;

/** Needs nothing of the SDK, so the handshake and the SDK's download take the same second. */
export function placeCall(
  { store, signal, drop }: EngineContext,
  microphone: Microphone,
  secret: ClientSecret,
) {
  signal.throwIfAborted();
  const speaker = createSpeaker(store, signal);
  let level = () => 0;
  const peer = new RTCPeerConnection();
  peer.ontrack = ({ track }) => {
    const voice = new MediaStream([track]);
    level = createMeter(microphone.context.createMediaStreamSource(voice));
    speaker.element.srcObject = voice;
    void speaker.play();
  };

  const target = { clientSecret: secret.value, callsUrl: secret.calls_url };
  const fail = (cause: unknown) => drop(toNavaiError(cause, "connection_lost"));
  return {
    ...dial(peer, microphone.stream, target, signal, fail),
    cancelTimeout: after(CONNECT_TIMEOUT_MS, signal, () => drop(new NavaiError("openai_timeout"))),
    level: () => level(),
  };
}
