import type { ReadModel } from "./model-files";
import { openModel, outputOf, type Runtime, type Tensors } from "./onnx";
import { START } from "./tokens";

/** A point in a transcript, from which any token can be tried next. */
export type Step = {
  /** The log probability of each token, by id. */
  scores: Float32Array;
  next(token: number): Promise<Step>;
};

/** In place and by index, since it runs on 32,768 values for every token. */
function logSoftmax(logits: Float32Array): Float32Array {
  let top = -Infinity;
  let sum = 0;
  for (let at = 0; at < logits.length; at++) top = Math.max(top, logits[at] ?? 0);
  for (let at = 0; at < logits.length; at++) sum += Math.exp((logits[at] ?? 0) - top);
  const total = top + Math.log(sum);
  for (let at = 0; at < logits.length; at++) logits[at] = (logits[at] ?? 0) - total;
  return logits;
}

/** Gives a function from 16 kHz audio to the first step of its transcript. */
export async function loadMoonshine(runtime: Runtime, read: ReadModel) {
  const { Tensor } = runtime;
  const encoder = await openModel(runtime, await read("moonshine-encoder.onnx"));
  const decoder = await openModel(runtime, await read("moonshine-decoder.onnx"));
  const cacheNames = decoder.inputNames.filter((name) => name.startsWith("past_key_values"));

  async function decode(token: number, past: Tensors, first = false): Promise<Step> {
    const outputs = await decoder.run({
      ...past,
      input_ids: new Tensor("int64", [token], [1, 1]),
      use_cache_branch: new Tensor("bool", [!first]),
    });
    const present = { ...past };
    // Only the first step computes the cache of the audio.
    for (const name of cacheNames.filter((name) => first || name.includes(".decoder.")))
      present[name] = outputOf(outputs, name.replace("past_key_values", "present"));

    const tried = new Map<number, Step>();
    return {
      scores: logSoftmax(outputOf(outputs, "logits").data as Float32Array),
      async next(token) {
        const step = tried.get(token) ?? (await decode(token, present));
        tried.set(token, step);
        return step;
      },
    };
  }

  return async (audio: Float32Array): Promise<Step> => {
    const encoded = await encoder.run({ input_values: new Tensor(audio, [1, audio.length]) });
    const past: Tensors = { encoder_hidden_states: outputOf(encoded, "last_hidden_state") };
    for (const name of cacheNames) past[name] = new Tensor(new Float32Array(), [0, 8, 1, 36]);
    return decode(START, past, true);
  };
}
