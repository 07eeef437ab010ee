import { after, onAbort } from "../abort";
import { NavaiError, openAiErrorCode } from "../errors";
import type { Peer } from "./webrtc-types";

type Target = { clientSecret: string; callsUrl?: string; fetchImpl?: typeof fetch };

const CALLS_URL = "https://api.openai.com/v1/realtime/calls";
/** A disconnected peer often recovers by itself, as when a phone changes cell. */
const RECOVERY_MS = 5000;

/** Takes a peer that has its audio already. It opens no socket and contacts nobody. */
export function makeOffer(peer: Peer) {
  const channel = peer.createDataChannel("oai-events");
  return { peer, channel, description: peer.createOffer() };
}

/** Places a WebRTC call that lasts until `signal` aborts. Every fault, early or late, goes to `fail`. */
export function dial(
  { peer, channel, description }: ReturnType<typeof makeOffer>,
  target: Target | Promise<Target>,
  signal: AbortSignal,
  fail: (cause: unknown) => void,
) {
  const lose = () => fail(new NavaiError("connection_lost"));
  let recovered = () => {};
  peer.onconnectionstatechange = () => {
    recovered();
    if (peer.connectionState === "disconnected") recovered = after(RECOVERY_MS, signal, lose);
    if (["failed", "closed"].includes(peer.connectionState)) lose();
  };
  const opening = new Promise((resolve) => (channel.onopen = resolve));
  channel.onclose = lose;
  onAbort(signal, () => peer.close());

  async function negotiate() {
    const [{ sdp = "" }, to] = await Promise.all([description, target]);
    const [answer] = await Promise.all([
      postOffer(sdp, to, signal),
      peer.setLocalDescription({ type: "offer", sdp }),
    ]);
    await peer
      .setRemoteDescription({ type: "answer", sdp: answer })
      .catch((cause: unknown) => Promise.reject(new NavaiError("openai_bad_response", { cause })));
  }
  // After a fault, neither of these settles.
  const answered = new Promise<void>((resolve) => negotiate().then(resolve, fail));
  const opened = answered.then(async () => {
    if (channel.readyState !== "open") await opening;
  });
  return { channel, answered, opened };
}

async function postOffer(
  sdp: string,
  { clientSecret, callsUrl = CALLS_URL, fetchImpl = fetch }: Target,
  signal: AbortSignal,
) {
  const headers = { Authorization: `Bearer ${clientSecret}`, "Content-Type": "application/sdp" };
  const response = await fetchImpl(callsUrl, { method: "POST", headers, body: sdp, signal }).catch(
    (cause: unknown) => Promise.reject(new NavaiError("network", { cause })),
  );
  const text = await response.text();
  if (response.ok) return text;
  const code = response.status === 401 ? "secret_refused" : openAiErrorCode(response.status, text);
  throw new NavaiError(code, { cause: text });
}
