import { SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { SPEECH_LEVEL, type Call } from "@/tests/support/realtime/call";
import { until } from "@/tests/support/until";
import { toWav } from "../speech/clips";

// The microphone plays a sound of known length from the moment it opens. Whatever the server
// does not receive of it was lost before capture began, however an app goes about capturing.

export const SOUND_MS = 3000;
const QUIET_PACKETS = 15;

/** A siren, because the browser's noise suppression would remove a steady tone. */
export function siren(): Buffer {
  const samples = Float32Array.from({ length: (SAMPLE_RATE * SOUND_MS) / 1000 }, (_, at) => {
    const turn = (2 * Math.PI * at) / SAMPLE_RATE;
    return 0.5 * Math.sin(900 * turn + 150 * Math.sin(4 * turn));
  });
  return toWav(samples);
}

/** Waits for the sound to end at the server, and gives how much of it came. */
export async function heardMs(call: Call): Promise<number> {
  await until("the end of the sound", () => {
    const last = call.audio.findLastIndex(({ level }) => level > SPEECH_LEVEL);
    return last >= 0 && call.audio.length - last > QUIET_PACKETS;
  });
  return call.speechMs;
}
