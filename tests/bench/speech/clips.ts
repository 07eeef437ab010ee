import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { joinSamples, SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { samplesIn } from "@/tests/support/ears";

export const VOICES = ["slt", "rms", "awb", "kal16"];
const AUDIBLE = 0.01;

const silence = (seconds: number) => new Float32Array(Math.round(seconds * SAMPLE_RATE));

/** Synthetic speech, cut to its first and last audible sample. */
export function speak(text: string, voice: string): Float32Array {
  const dir = mkdtempSync(path.join(tmpdir(), "flite-"));
  try {
    const file = path.join(dir, "clip.wav");
    execFileSync("flite", ["-voice", voice, "-t", text, "-o", file]);
    const samples = samplesIn(readFileSync(file));
    const audible = (sample: number) => Math.abs(sample) > AUDIBLE;
    return samples.slice(samples.findIndex(audible), samples.findLastIndex(audible) + 1);
  } catch (cause) {
    throw new Error("This benchmark needs flite, such as from `apt install flite`.", { cause });
  } finally {
    rmSync(dir, { recursive: true });
  }
}

/** Only the data chunk, which is all that the test microphone reads of a WAV. */
export function toWav(samples: Float32Array): Buffer {
  const pcm = Int16Array.from(samples, (sample) => 32767 * Math.max(-1, Math.min(1, sample)));
  return Buffer.concat([Buffer.from("data\0\0\0\0"), Buffer.from(pcm.buffer)]);
}

const rms = (samples: Float32Array) =>
  Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);

/** Puts `speech` between two pauses. With an `snr` in dB, seeded white noise runs through it all. */
export function inRoom(speech: Float32Array, before: number, after: number, snr?: number) {
  const audio = joinSamples([silence(before), speech, silence(after)]);
  if (snr === undefined) return audio;
  const peak = Math.sqrt(3) * rms(speech) * 10 ** (-snr / 20);
  let seed = speech.length;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return audio.map((sample) => sample + peak * (2 * random() - 1));
}
