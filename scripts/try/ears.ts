import { readFile } from "node:fs/promises";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { createListener, type Ears, type Heard } from "@/lib/navai/on-device/listener";
import type { ReadModel } from "@/lib/navai/on-device/model-files";
import { loadRecogniser, type Judge } from "@/lib/navai/on-device/recogniser";
import { joinSamples, SAMPLE_RATE } from "@/lib/navai/on-device/resample";
import { FRAME_SAMPLES } from "@/lib/navai/on-device/silero";
import { project } from "../project";

/** Longer than any pause that the listener waits for. */
const SILENCE = new Float32Array(SAMPLE_RATE);

export const readModel: ReadModel = async (file) =>
  gunzipSync(await readFile(path.join(project.models, `${file}.gz`)));

/** The on-device recogniser with its real models, in Node. */
export async function loadEars(judge: Judge): Promise<Ears> {
  return loadRecogniser(await project.loadRuntime(readModel), readModel, judge);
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
