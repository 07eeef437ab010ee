import type * as Ort from "onnxruntime-web";

/** Passed in rather than imported: the browser loads it from the models folder. */
export type Runtime = typeof Ort;

export type Tensors = Record<string, Ort.Tensor>;

export async function openModel(runtime: Runtime, bytes: Uint8Array) {
  const session = await runtime.InferenceSession.create(bytes, {
    logSeverityLevel: 3,
    // It would lengthen every start, and these models gain next to nothing by it.
    graphOptimizationLevel: "disabled",
  });
  return { inputNames: session.inputNames, run: (feeds: Tensors) => session.run(feeds) };
}

export function outputOf(outputs: Tensors, name: string): Ort.Tensor {
  const tensor = outputs[name];
  if (!tensor) throw new Error(`The speech model has no output named ${name}.`);
  return tensor;
}
