import type { ReadModel } from "./model-files";
import { openModel, outputOf, type Runtime, type Tensors } from "./onnx";
import { SAMPLE_RATE } from "./resample";
import { createTokens } from "./tokens";

const START = 1;
const END = 2;
const TOKENS_PER_SECOND = 6;

export type Transcribe = (audio: Float32Array) => Promise<{ text: string }>;

export async function loadMoonshine(runtime: Runtime, read: ReadModel): Promise<Transcribe> {
  const { Tensor } = runtime;
  const tokens = createTokens(JSON.parse(new TextDecoder().decode(await read("tokens.json"))));
  const encoder = await openModel(runtime, await read("moonshine-encoder.onnx"));
  const decoder = await openModel(runtime, await read("moonshine-decoder.onnx"));
  const cacheNames = decoder.inputNames.filter((name) => name.startsWith("past_key_values"));
  const emptyCache = new Tensor(new Float32Array(), [0, 8, 1, 36]);

  return async (audio) => {
    const encoded = await encoder.run({ input_values: new Tensor(audio, [1, audio.length]) });
    const feeds: Tensors = { encoder_hidden_states: outputOf(encoded, "last_hidden_state") };
    for (const name of cacheNames) feeds[name] = emptyCache;
    const said: number[] = [];
    while (said.length < 4 + (TOKENS_PER_SECOND * audio.length) / SAMPLE_RATE) {
      feeds.input_ids = new Tensor("int64", [said.at(-1) ?? START], [1, 1]);
      feeds.use_cache_branch = new Tensor("bool", [said.length > 0]);
      const outputs = await decoder.run(feeds);
      for (const name of cacheNames) {
        if (said.length === 0 || name.includes("decoder"))
          feeds[name] = outputOf(outputs, name.replace("past_key_values", "present"));
      }
      const logits = outputOf(outputs, "logits").data as Float32Array;
      if (said.length === 0) logits[END] = -Infinity;
      const token = logits.indexOf(logits.reduce((a, b) => Math.max(a, b)));
      if (token === END) break;
      said.push(token);
    }
    return { text: tokens.toText(said) };
  };
}
