import { onAbort } from "../abort";
import type { VoiceState } from "../session/types";
import { watch, type Store } from "../store";

/** Plays the assistant's voice, and reports it when the browser wants a click first. */
export function createSpeaker(store: Store<VoiceState>, signal: AbortSignal) {
  const element = new Audio();
  const play = () =>
    element.play().catch((error: Error) => {
      if (error.name === "NotAllowedError" && !signal.aborted) store.set({ soundBlocked: true });
    });
  // The store calls back within the click that clears the flag, so this play is allowed.
  watch(
    store,
    (state) => state.soundBlocked,
    (blocked) => blocked || play(),
    signal,
  );
  // The system pauses the element when it takes the sound away, and does not always restart it.
  watch(
    store,
    (state) => state.paused,
    (paused) => paused || play(),
    signal,
  );
  onAbort(signal, () => (element.srcObject = null));
  return { element, play };
}
