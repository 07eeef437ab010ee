import { FRAME_MS, FRAME_SAMPLES } from "./silero";

/** Frames with less power than this share of the loudest, 7 dB down, count as background. */
const BACKGROUND = 0.2;
/** In a quiet room, some of the pause around a word is 30 dB below it. */
const QUIET = 0.001;
const QUIET_MS = 160;
const LONGEST_GAP_MS = 192;
// A consonant is much quieter than its vowel, above all the "s" of "yes".
const KEPT_MS = { before: 256, after: 320 };
/** Brightening raises the noise too, so less of it is kept. */
const KEPT_BRIGHT_MS = { before: 128, after: 224 };
const TILT = 0.95;

/** Without the mean, which some microphones add to every sample. */
function powerOf(frame: Float32Array): number {
  const mean = frame.reduce((sum, sample) => sum + sample, 0) / frame.length;
  return frame.reduce((sum, sample) => sum + (sample - mean) ** 2, 0);
}

export type CloseUp = ReturnType<typeof closeUpOf>;

/**
 * Cuts out the loudest stretch. The detector also takes voices in the background for speech, and
 * the model then makes a sentence of them and the visitor's one word.
 */
export function closeUpOf(audio: Float32Array) {
  const frames = (from: number, to: number) =>
    audio.subarray(Math.max(0, from) * FRAME_SAMPLES, to * FRAME_SAMPLES);
  const powers = Array.from({ length: audio.length / FRAME_SAMPLES }, (_, at) =>
    powerOf(frames(at, at + 1)),
  );
  const top = Math.max(...powers);

  function edge(direction: 1 | -1): number {
    let loud = powers.indexOf(top);
    for (let at = loud; Math.abs(at - loud) * FRAME_MS <= LONGEST_GAP_MS; at += direction)
      if ((powers[at] ?? 0) > top * BACKGROUND) loud = at;
    return loud;
  }

  const [from, to] = [edge(-1), edge(1) + 1];
  const cut = ({ before, after }: typeof KEPT_MS) =>
    frames(from - before / FRAME_MS, to + after / FRAME_MS);
  return {
    audio: cut(KEPT_MS),
    bright: brightened(cut(KEPT_BRIGHT_MS)),
    loudMs: (to - from) * FRAME_MS,
    /** Whether there is noise enough to cover a consonant. */
    isNoisy: powers.filter((power) => power < top * QUIET).length < QUIET_MS / FRAME_MS,
  };
}

const tilted = (audio: Float32Array) =>
  audio.map((sample, at) => sample - TILT * (audio[at - 1] ?? sample));

/** Raises the treble by 12 dB an octave, which lifts an "s" out of a room's noise. */
function brightened(audio: Float32Array): Float32Array {
  const bright = tilted(tilted(audio));
  const peak = bright.reduce((top, sample) => Math.max(top, Math.abs(sample)), 1e-6);
  return bright.map((sample) => sample / peak / 2);
}
