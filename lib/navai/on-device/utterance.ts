import { joinSamples } from "./resample";
import { FRAME_MS } from "./silero";

const STARTS_ABOVE = 0.5;
const STOPS_BELOW = 0.35;
const CLEAR_ABOVE = 0.9;
const KEPT_BEFORE_MS = 320;
const LONGEST_PAUSE_MS = 192;
/** Longer talk is no command. It is dropped whole, since its tail alone could pass for one. */
export const MAX_UTTERANCE_MS = 15_000;

/** Gathers the frames of one stretch of speech, with a little of the quiet around it. */
export function createUtterance() {
  let frames: Float32Array[] = [];
  let spokenMs = 0;
  let silentMs = 0;
  let clearMs = 0;

  return {
    /** From the first speech to the latest. 0 until speech starts. */
    spokenMs: () => spokenMs,
    /** Since the latest speech. */
    silentMs: () => silentMs,

    /** How much of it the detector was sure of. Noise that fools the detector seldom has any. */
    clearMs: () => clearMs,

    add(frame: Float32Array, probability: number): void {
      const midSpeech = spokenMs > 0 && silentMs === 0;
      if (probability > (midSpeech ? STOPS_BELOW : STARTS_ABOVE)) {
        spokenMs += silentMs + FRAME_MS;
        silentMs = 0;
      } else if (spokenMs > 0) silentMs += FRAME_MS;
      if (probability > CLEAR_ABOVE) clearMs += FRAME_MS;

      if (spokenMs + silentMs <= MAX_UTTERANCE_MS + LONGEST_PAUSE_MS) frames.push(frame);
      if (spokenMs === 0) frames = frames.slice(-KEPT_BEFORE_MS / FRAME_MS);
    },

    /** The speech, and up to `pauseMs` of the pause after it. */
    audio(pauseMs: number): Float32Array {
      const keptMs = KEPT_BEFORE_MS + spokenMs + pauseMs;
      return joinSamples(frames.slice(0, keptMs / FRAME_MS));
    },
  };
}
