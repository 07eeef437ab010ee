import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import * as runtime from "onnxruntime-web";
import { createListener, type Ears, type Heard } from "@/lib/navai/on-device/listener";
import { MODELS_VERSION, type ReadModel } from "@/lib/navai/on-device/model-files";
import { loadRecogniser, type Judge } from "@/lib/navai/on-device/recogniser";
import { SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { FRAME_SAMPLES } from "@/lib/navai/on-device/silero";
import { ROOT } from "./app";

export const readModel: ReadModel = async (file) =>
  gunzipSync(await readFile(path.join(ROOT, "public/models", MODELS_VERSION, `${file}.gz`)));

/** The on-device recogniser with its real models, in Node. */
export function loadEars(judge: Judge): Promise<Ears> {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/copy-models.ts"], { cwd: ROOT });
  return loadRecogniser(runtime, readModel, judge);
}

/** The utterances in 16 kHz audio, which is fed a frame at a time as a microphone would. */
export async function transcribe(ears: Ears, audio: Float32Array): Promise<Heard[]> {
  const utterances: Heard[] = [];
  const listener = createListener(SAMPLE_RATE, Promise.resolve(ears), {
    onSpeech() {},
    onText: (heard) => utterances.push(heard),
    onError(error) {
      throw error;
    },
  });
  for (let at = 0; at < audio.length; at += FRAME_SAMPLES)
    await listener.push(audio.subarray(at, at + FRAME_SAMPLES));
  return utterances;
}

/** The samples of a 16-bit mono WAV with a plain header. */
export function samplesIn(wav: Buffer): Float32Array {
  const pcm = new Int16Array(Uint8Array.from(wav.subarray(44)).buffer);
  return Float32Array.from(pcm, (sample) => sample / 32768);
}
