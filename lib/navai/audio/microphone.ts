import { after, childController, onAbort } from "../abort";
import { NavaiError, toNavaiError, type NavaiErrorCode } from "../errors";
import type { VoiceState } from "../session/types";
import { watch, type Store } from "../store";
import { contexts } from "./context";
import { followInterruptions } from "./interruptions";
import { createMeter } from "./meter";

/** On the meter's scale: above a room's hum, below soft speech. */
const LOUD = 0.1;

export type OpeningMicrophone = ReturnType<typeof openMicrophone>;
export type Microphone = Awaited<OpeningMicrophone["ready"]>;

const isOpen = ({ muted, talking, preferences }: VoiceState) =>
  !muted && (talking || !preferences.pushToTalk);

/** What was being said then is lost in part, and half a sentence could name another page. */
export const isCutOff = ({ muted, paused }: VoiceState) => muted || paused;

/** Opens the microphone until `signal` aborts, and holds what it hears until an engine takes it. */
export function openMicrophone(
  store: Store<VoiceState>,
  signal: AbortSignal,
  onLost: (error: unknown) => void,
) {
  if (!window.isSecureContext) throw new NavaiError("insecure_origin");
  if (!navigator.mediaDevices) throw new NavaiError("mic_missing");
  if (!window.AudioContext) throw new NavaiError("browser_unsupported");

  let device: AbortController | undefined;
  let isTrackMuted = () => false;
  let checkSound = () => {};
  // Asked for first, since it takes longest.
  const granted = connectDevice();
  granted.catch(onLost);
  const { context, worklet } = contexts.take();
  // Some browsers let it run only in the click, and some once the microphone is open.
  const resume = () => void context.resume().catch(() => {});
  resume();
  const input = new GainNode(context, { channelCount: 1, channelCountMode: "explicit" });
  const output = new MediaStreamAudioDestinationNode(context, { channelCount: 1 });
  const level = createMeter(input);
  onAbort(signal, () => {
    output.stream.getTracks().forEach((track) => track.stop());
    void context.close();
  });

  async function connectDevice() {
    device?.abort();
    const { signal: inUse } = (device = childController(signal));
    const stream = await requestStream(store.get().preferences.microphoneId);
    const [track] = stream.getAudioTracks();
    if (!track) throw new NavaiError("mic_missing");
    onAbort(inUse, () => track.stop());
    if (inUse.aborted) return;

    track.enabled = isOpen(store.get());
    watch(store, isOpen, (open) => (track.enabled = open), inUse);
    track.addEventListener("ended", () => onLost(new NavaiError("mic_unplugged")), {
      signal: inUse,
    });
    isTrackMuted = () => track.muted;
    for (const change of ["mute", "unmute"]) {
      track.addEventListener(change, () => checkSound(), { signal: inUse });
    }
    checkSound();
    const source = context.createMediaStreamSource(stream);
    source.connect(input);
    onAbort(inUse, () => source.disconnect());
  }

  async function capture() {
    await Promise.all([
      granted,
      worklet.catch((cause: unknown) => {
        throw toNavaiError(cause, "network");
      }),
    ]);
    signal.throwIfAborted();
    resume();

    const hold = new AudioWorkletNode(context, "navai-hold", { outputChannelCount: [1] });
    input.connect(hold).connect(output);
    onAbort(signal, () => hold.port.close());

    const switchDevice = () => connectDevice().catch(onLost);
    watch(store, (state) => state.preferences.microphoneId, switchDevice, signal);
    watch(store, isCutOff, (cut) => cut && hold.port.postMessage("forget"), signal);
    checkSound = followInterruptions(store, signal, {
      context,
      isTrackMuted: () => isTrackMuted(),
      reopen: switchDevice,
    });
    // In a task of its own, so that placing the call does not wait for a render.
    after(0, signal, () => store.set({ capturing: true }));

    return {
      sampleRate: context.sampleRate,
      isLoud: () => level() > LOUD,
      play: () => hold.port.postMessage("play"),
      hold: () => hold.port.postMessage("hold"),
      /** Resolves once held speech has played, with whether there was any since the last time. */
      drained: () =>
        new Promise<boolean>((resolve) => {
          hold.port.onmessage = ({ data }) => resolve(data === true);
          hold.port.postMessage("drain");
        }),
      /** Posts the audio to `port` instead, as mono Float32Array chunks, held audio first. */
      tap: (port: MessagePort) => hold.port.postMessage("tap", [port]),
    };
  }

  const ready = capture();
  ready.catch(onLost);
  return {
    context,
    level,
    /** Silent until `play`, and there at once, so that a call need not wait. */
    track: output.stream.getTracks()[0] ?? null,
    granted,
    ready,
  };
}

const CAUSES: Record<string, NavaiErrorCode> = {
  NotAllowedError: "mic_denied",
  SecurityError: "mic_denied",
  NotFoundError: "mic_missing",
  OverconstrainedError: "mic_missing",
  NotReadableError: "mic_busy",
  AbortError: "mic_busy",
};

async function requestStream(deviceId: string): Promise<MediaStream> {
  try {
    return await navigator.mediaDevices.getUserMedia({
      audio: { echoCancellation: true, deviceId: deviceId ? { exact: deviceId } : undefined },
    });
  } catch (cause) {
    const code = CAUSES[(cause as Error).name] ?? "mic_missing";
    // The remembered microphone may be gone while another is there.
    if (deviceId && code === "mic_missing") return requestStream("");
    throw new NavaiError(code, { cause });
  }
}
