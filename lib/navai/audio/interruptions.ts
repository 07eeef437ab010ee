import { after } from "../abort";
import type { VoiceState } from "../session/types";
import { watch, type Store } from "../store";

/** A context takes a moment to start, and a headset to switch, so a shorter gap goes unreported. */
const GRACE_MS = 700;

type Input = {
  context: AudioContext;
  isTrackMuted(): boolean;
  /** Asks for the microphone anew, which is the only way to end a mute by the system. */
  reopen(): void;
};

/**
 * A phone call, a voice assistant or the lock screen can stop the audio or mute the track. This
 * resumes where the browser allows it, and otherwise sets `paused`. Call the result when the track
 * is muted or unmuted.
 */
export function followInterruptions(store: Store<VoiceState>, signal: AbortSignal, input: Input) {
  const { context, isTrackMuted, reopen } = input;
  const isDeaf = () => context.state !== "running" || isTrackMuted();
  const resume = () => void context.resume().catch(() => {});
  let cancelReport = () => {};

  function check() {
    cancelReport();
    if (signal.aborted) return;
    if (!isDeaf()) return store.set({ paused: false });
    // An `interrupted` context belongs to the system, until that lets go or the visitor insists.
    if (context.state === "suspended") resume();
    cancelReport = after(GRACE_MS, signal, () => store.set({ paused: isDeaf() }));
  }

  // The store calls back within the click that clears the flag, which some browsers demand.
  function onPaused(paused: boolean) {
    if (paused || !isDeaf()) return;
    resume();
    if (isTrackMuted()) reopen();
    check();
  }

  context.addEventListener("statechange", check, { signal });
  document.addEventListener("visibilitychange", check, { signal });
  // The dock keeps its clicks from the document.
  addEventListener("click", () => isDeaf() && resume(), { capture: true, signal });
  watch(store, (state) => state.paused, onPaused, signal);
  check();
  return check;
}
