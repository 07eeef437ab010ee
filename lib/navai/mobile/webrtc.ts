import { after, onAbort } from "../abort";
import { NavaiError, openAiErrorCode, toNavaiError } from "../errors";
import { CONNECT_TIMEOUT_MS } from "../realtime/defaults";
import { parseEvent } from "./transport";
import type {
  NavaiRealtimeTransport,
  NavaiRealtimeTransportConnectOptions as ConnectOptions,
  NavaiRealtimeTransportState as State,
} from "./transport";
import type { Channel, IceServer, Stream, WebRtcGlobals } from "./webrtc-types";

export type WebRtcTransportOptions = {
  /** `{ RTCPeerConnection, mediaDevices }` from react-native-webrtc. */
  globals: WebRtcGlobals;
  iceServers?: IceServer[];
  rtcConfiguration?: object;
  audioConstraints?: true | object;
  fetchImpl?: typeof fetch;
};

const CALLS_URL = "https://api.openai.com/v1/realtime/calls";
/** A disconnected peer often recovers by itself, as when a phone changes cell. */
const RECOVERY_MS = 5000;

export function createReactNativeWebRtcTransport(options: WebRtcTransportOptions) {
  const { globals, iceServers, rtcConfiguration, audioConstraints = true } = options;
  let state: State = "idle";
  let call: AbortController | undefined;
  let stream: Stream | undefined;
  let channel: Channel | undefined;
  let muted = false;

  function setMuted(next: boolean) {
    muted = next;
    for (const track of stream?.getTracks() ?? []) track.enabled = !muted;
  }

  function end(outcome: State) {
    state = outcome;
    stream = channel = undefined;
    call?.abort();
  }

  /** Resolves when the data channel opens. All that it takes is released when `signal` aborts. */
  async function dial(target: ConnectOptions, signal: AbortSignal, fail: (cause: unknown) => void) {
    const microphone = await globals.mediaDevices
      .getUserMedia({ audio: audioConstraints })
      .catch((cause: unknown) => Promise.reject(microphoneError(cause)));
    onAbort(signal, () => {
      for (const track of microphone.getTracks()) track.stop();
      // In react-native-webrtc, stop() only disables a track.
      microphone.release?.();
    });
    if (signal.aborted) return;
    stream = microphone;
    setMuted(muted);

    const lose = () => fail(new NavaiError("connection_lost"));
    const inTime = after(CONNECT_TIMEOUT_MS, signal, () => fail(new NavaiError("openai_timeout")));
    const peer = new globals.RTCPeerConnection({
      ...rtcConfiguration,
      ...(iceServers && { iceServers }),
    });
    onAbort(signal, () => peer.close());
    let recovered = () => {};
    peer.onconnectionstatechange = () => {
      recovered();
      if (peer.connectionState === "disconnected") recovered = after(RECOVERY_MS, signal, lose);
      if (["failed", "closed"].includes(peer.connectionState)) lose();
    };
    for (const track of microphone.getTracks()) peer.addTrack(track, microphone);

    const events = (channel = peer.createDataChannel("oai-events"));
    const opened = new Promise((resolve) => (events.onopen = resolve));
    events.onclose = lose;
    events.onmessage = (message) => {
      if (!signal.aborted) target.onEvent?.(parseEvent((message as { data: unknown }).data));
    };

    const { sdp = "" } = await peer.createOffer();
    await peer.setLocalDescription({ type: "offer", sdp });
    const answer = await postOffer(sdp, target, signal, options.fetchImpl);
    await peer
      .setRemoteDescription({ type: "answer", sdp: answer })
      .catch((cause: unknown) => Promise.reject(new NavaiError("openai_bad_response", { cause })));
    if (events.readyState !== "open") await opened;
    inTime();
  }

  return {
    relaysEveryEvent: true,
    getState: () => state,
    setMuted,
    disconnect: async () => end("closed"),

    connect(target: ConnectOptions): Promise<void> {
      end("connecting");
      const { signal } = (call = new AbortController());
      return new Promise((resolve, reject) => {
        function fail(cause: unknown) {
          if (signal.aborted) return;
          const error = toNavaiError(cause, "connection_lost");
          const wasConnected = state === "connected";
          reject(error);
          end("error");
          if (wasConnected) target.onError?.(error);
        }
        onAbort(signal, () => reject(new Error("Disconnected while connecting.")));
        dial(target, signal, fail).then(() => {
          if (!signal.aborted) state = "connected";
          resolve();
        }, fail);
      });
    },

    sendEvent(event: unknown) {
      if (channel?.readyState !== "open") throw new Error("The transport is not connected.");
      channel.send(typeof event === "string" ? event : JSON.stringify(event));
    },
  } satisfies NavaiRealtimeTransport;
}

async function postOffer(
  sdp: string,
  { clientSecret, callsUrl = CALLS_URL }: ConnectOptions,
  signal: AbortSignal,
  fetchImpl = fetch,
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

function microphoneError(cause: unknown) {
  const { name } = Object(cause) as { name?: string };
  if (name === "SecurityError" || name === "NotAllowedError") {
    const message = "The microphone is blocked. Allow it in this app's settings, then try again.";
    return new NavaiError("mic_denied", { message, cause });
  }
  return new NavaiError(name === "NotReadableError" ? "mic_busy" : "mic_missing", { cause });
}
