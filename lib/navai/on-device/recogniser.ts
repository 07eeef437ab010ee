import type { Ears } from "./listener";
import type { ReadModel } from "./model-files";
import { loadMoonshine } from "./moonshine";
import type { Runtime } from "./onnx";
import { loadSilero } from "./silero";

/** What the assistant makes of a text and, if it makes nothing of it, the words it knows. */
export type Judgement = {
  verdict: "complete" | "understood" | "unclear" | "ignored";
  vocabulary?: string[];
};

export type Judge = (text: string) => Promise<Judgement>;

export async function loadRecogniser(
  runtime: Runtime,
  readModel: ReadModel,
  judge: Judge,
): Promise<Ears> {
  // More threads would need a cross-origin isolated page.
  runtime.env.wasm.numThreads = 1;
  runtime.env.wasm.wasmBinary = await readModel("onnxruntime.wasm");
  const detect = await loadSilero(runtime, readModel);
  const transcribe = await loadMoonshine(runtime, readModel);

  return {
    detect,
    async read(audio) {
      const { text } = await transcribe(audio);
      return { text, complete: (await judge(text)).verdict === "complete" };
    },
  };
}
