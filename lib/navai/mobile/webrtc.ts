import { after, onAbort } from "../abort";
import { NavaiError, toNavaiError } from "../errors";
import { CONNECT_TIMEOUT_MS } from "../realtime/defaults";
import { dial, makeOffer } from "../realtime/dial";
import { parseEvent } from "../realtime/events";
import type { Channel, IceServer, Stream, WebRtcGlobals } from "../realtime/webrtc-types";
import type {
  NavaiRealtimeTransport,
  NavaiRealtimeTransportConnectOptions as ConnectOptions,
  NavaiRealtimeTransportState as State,
} from "./transport";

export type WebRtcTransportOptions = {
  /** `{ RTCPeerConnection, mediaDevices }` from react-native-webrtc. */
  globals: WebRtcGlobals;
  iceServers?: IceServer[];
  rtcConfiguration?: object;
  audioConstraints?: true | object;
  fetchImpl?: typeof fetch;
};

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

  async function openMicrophone(signal: AbortSignal) {
    const microphone = await globals.mediaDevices
      .getUserMedia({ audio: audioConstraints })
      .catch((cause: unknown) => Promise.reject(microphoneError(cause)));
    onAbort(signal, () => {
      for (const track of microphone.getTracks()) track.stop();
      // In react-native-webrtc, stop() only disables a track.
      microphone.release?.();
    });
    return microphone;
  }

  /** Resolves when the data channel opens. All that it takes is released when `signal` aborts. */
  async function open(target: ConnectOptions, signal: AbortSignal, fail: (cause: unknown) => void) {
    const microphone = target.isText ? undefined : await openMicrophone(signal);
    if (signal.aborted) return;
    stream = microphone;
    setMuted(muted);

    const inTime = after(CONNECT_TIMEOUT_MS, signal, () => fail(new NavaiError("openai_timeout")));
    const peer = new globals.RTCPeerConnection({
      ...rtcConfiguration,
      ...(iceServers && { iceServers }),
    });
    // The service refuses an offer with no audio section.
    if (!microphone) peer.addTransceiver?.("audio", { direction: "sendrecv" });
    else for (const track of microphone.getTracks()) peer.addTrack(track, microphone);
    const line = dial(makeOffer(peer), { ...target, fetchImpl: options.fetchImpl }, signal, fail);
    channel = line.channel;
    channel.onmessage = (message) => {
      if (!signal.aborted) target.onEvent?.(parseEvent((message as { data: unknown }).data));
    };
    await line.opened;
    inTime();
  }

  return {
    relaysEveryEvent: true,
    carriesText: true,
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
        open(target, signal, fail).then(() => {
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

function microphoneError(cause: unknown) {
  const { name } = Object(cause) as { name?: string };
  if (name === "SecurityError" || name === "NotAllowedError") {
    const message = "The microphone is blocked. Allow it in this app's settings, then try again.";
    return new NavaiError("mic_denied", { message, cause });
  }
  return new NavaiError(name === "NotReadableError" ? "mic_busy" : "mic_missing", { cause });
}
