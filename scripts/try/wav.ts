import { readFileSync } from "node:fs";
import wavefile from "wavefile";
import { messageOf } from "@/lib/navai/errors";
import { createResampler } from "@/lib/navai/on-device/resample";

/** A WAV file of any rate, depth and number of channels, as 16 kHz mono. */
export function readWav(file: string): Float32Array {
  const bytes = readFileSync(file);
  try {
    const wav = new wavefile.WaveFile(bytes);
    wav.toBitDepth("32f");
    const { sampleRate, numChannels } = wav.fmt as { sampleRate: number; numChannels: number };
    const samples = wav.getSamples(true);
    const mono = new Float32Array(Math.floor(samples.length / numChannels)).map((_, frame) => {
      const channels = samples.subarray(frame * numChannels, (frame + 1) * numChannels);
      return channels.reduce((sum, sample) => sum + sample) / numChannels;
    });
    return createResampler(sampleRate)(mono);
  } catch (cause) {
    throw new Error(`${file} is not a WAV file that can be read: ${messageOf(cause)}`);
  }
}
