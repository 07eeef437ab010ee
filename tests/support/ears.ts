import type { Ears, Heard } from "@/lib/navai/on-device/listener";
import { utterancesIn } from "@/scripts/try/ears";

export { loadEars, readModel } from "@/scripts/try/ears";

export async function transcribe(ears: Ears, audio: Float32Array): Promise<Heard[]> {
  const utterances: Heard[] = [];
  for await (const heard of utterancesIn(ears, audio)) utterances.push(heard);
  return utterances;
}

/** The samples of a 16-bit mono WAV with a plain header. */
export function samplesIn(wav: Buffer): Float32Array {
  const pcm = new Int16Array(Uint8Array.from(wav.subarray(44)).buffer);
  return Float32Array.from(pcm, (sample) => sample / 32768);
}
