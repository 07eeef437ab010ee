/** Names the folder the models are served from. Change it with any file: browsers keep them for good. */
export const MODELS_VERSION = "v3";

/** ONNX Runtime's script, which is imported from the models folder, and its code. */
export const RUNTIME_SCRIPT = "onnxruntime.js";
export const RUNTIME_BINARY = "onnxruntime.wasm";

/** Each file is served as `<name>.gz`. Its unpacked size gives the progress and proves it whole. */
export const MODEL_SIZES = {
  "onnxruntime.wasm": 14_239_897,
  "silero-vad.onnx": 2_327_524,
  "moonshine-encoder.onnx": 7_937_661,
  "moonshine-decoder.onnx": 20_242_950,
  "tokens.json": 307_260,
};

export type ModelFile = keyof typeof MODEL_SIZES;

export type ReadModel = (file: ModelFile) => Promise<Uint8Array>;
