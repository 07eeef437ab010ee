import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { createListener, type Ears, type Heard } from "@/lib/navai/on-device/listener";
import { MODELS_VERSION, type ReadModel } from "@/lib/navai/on-device/model-files";
import { loadRecogniser, type Judge } from "@/lib/navai/on-device/recogniser";
import { joinSamples, SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { FRAME_SAMPLES } from "@/lib/navai/on-device/silero";

const ROOT = path.resolve(import.meta.dirname, "../..");
/** Longer than any pause that the listener waits for. */
const SILENCE = new Float32Array(SAMPLE_RATE);

export const readModel: ReadModel = async (file) =>
  gunzipSync(await readFile(path.join(ROOT, "public/models", MODELS_VERSION, `${file}.gz`)));

/** The on-device recogniser with its real models, in Node. */
export async function loadEars(judge: Judge): Promise<Ears> {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/copy-models.ts"], { cwd: ROOT });
  return loadRecogniser(await import("onnxruntime-web"), readModel, judge);
}

/** Feeds 16 kHz audio a frame at a time, as a microphone would. Its end counts as silence. */
export async function* utterancesIn(ears: Ears, audio: Float32Array): AsyncGenerator<Heard> {
  const finished: Heard[] = [];
  const listener = createListener(SAMPLE_RATE, Promise.resolve(ears), {
    onSpeech() {},
    onText: (heard) => finished.push(heard),
    onError(error) {
      throw error;
    },
  });
  const whole = joinSamples([audio, SILENCE]);
  for (let at = 0; at < whole.length; at += FRAME_SAMPLES) {
    await listener.push(whole.subarray(at, at + FRAME_SAMPLES));
    yield* finished.splice(0);
  }
}
