import type { ReadModel } from "./model-files";
import { openModel, outputOf, type Runtime, type Tensors } from "./onnx";
import { joinSamples, SAMPLE_RATE } from "./resample";

export const FRAME_SAMPLES = 512;
export const FRAME_MS = (1000 * FRAME_SAMPLES) / SAMPLE_RATE;
const CONTEXT_SAMPLES = 64;

/** Takes a stream's frames in order, and gives the probability that each holds speech. */
export type DetectSpeech = (frame: Float32Array) => Promise<number>;

/** Gives a function that makes a detector, with no memory of any earlier stream. */
export async function loadSilero(runtime: Runtime, read: ReadModel): Promise<() => DetectSpeech> {
  const { Tensor } = runtime;
  const model = await openModel(runtime, await read("silero-vad.onnx"));

  return () => {
    const feeds: Tensors = {
      sr: new Tensor("int64", [SAMPLE_RATE], []),
      state: new Tensor(new Float32Array(2 * 128), [2, 1, 128]),
    };
    let context = new Float32Array(CONTEXT_SAMPLES);

    return async (frame) => {
      feeds.input = new Tensor(joinSamples([context, frame]), [1, CONTEXT_SAMPLES + FRAME_SAMPLES]);
      const outputs = await model.run(feeds);
      feeds.state = outputOf(outputs, "stateN");
      context = frame.slice(-CONTEXT_SAMPLES);
      return Number(outputOf(outputs, "output").data[0]);
    };
  };
}
