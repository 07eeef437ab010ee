import { after } from "../abort";
import { createMeter } from "../audio/meter";
import type { OpeningMicrophone } from "../audio/microphone";
import { createSpeaker } from "../audio/speaker";
import { NavaiError, toNavaiError } from "../errors";
import type { ClientSecret } from "../functions/backend-client";
import type { EngineContext } from "../session/engine";
import { createSpare } from "../spare";
import { CONNECT_TIMEOUT_MS } from "./defaults";
import { dial, makeOffer } from "./dial";

export type Call = ReturnType<typeof placeCall>;

/** An offer needs no microphone, so it can be made before the click. */
export const offers = createSpare(
  () => {
    const peer = new RTCPeerConnection();
    const { sender } = peer.addTransceiver("audio", { streams: [new MediaStream()] });
    return { ...makeOffer(peer), peer, sender };
  },
  ({ peer }) => peer.close(),
);

/** It needs nothing of the engine, so the handshake and the engine's download take the same second. */
export function placeCall(
  { store, signal, drop }: EngineContext,
  microphone: OpeningMicrophone,
  secret: Promise<ClientSecret>,
) {
  signal.throwIfAborted();
  const speaker = createSpeaker(store, signal);
  let level = () => 0;
  const offer = offers.take();
  offer.peer.ontrack = ({ track }) => {
    const voice = new MediaStream([track]);
    level = createMeter(microphone.context.createMediaStreamSource(voice));
    speaker.element.srcObject = voice;
    void speaker.play();
  };

  // Timed from the secret, since the permission prompt may take any time.
  let cancelTimeout = () => {};
  const target = secret.then(({ value, calls_url }) => {
    cancelTimeout = after(CONNECT_TIMEOUT_MS, signal, () => drop(new NavaiError("openai_timeout")));
    return { clientSecret: value, callsUrl: calls_url };
  });
  const fail = (cause: unknown) => drop(toNavaiError(cause, "connection_lost"));
  offer.sender.replaceTrack(microphone.track).catch(fail);
  return {
    ...dial(offer, target, signal, fail),
    cancelTimeout: () => cancelTimeout(),
    level: () => level(),
  };
}
