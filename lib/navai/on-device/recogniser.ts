import type { Ears } from "./listener";
import type { ReadModel } from "./model-files";
import { loadMoonshine } from "./moonshine";
import type { Runtime } from "./onnx";
import { createReader, type Judge } from "./reader";
import { loadSilero } from "./silero";
import { createTokens } from "./tokens";

export type { Judge };

/** Loads both models. It touches no browser API, so that Node can run it too. */
export async function loadRecogniser(
  runtime: Runtime,
  readModel: ReadModel,
  judge: Judge,
): Promise<Ears> {
  // More threads would need a cross-origin isolated page.
  runtime.env.wasm.numThreads = 1;
  const createDetector = await loadSilero(runtime, readModel);
  const encode = await loadMoonshine(runtime, readModel);
  const tokens = createTokens(JSON.parse(new TextDecoder().decode(await readModel("tokens.json"))));
  return { createDetector, read: createReader(encode, tokens, judge) };
}
