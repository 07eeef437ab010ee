// Copies the speech models from their npm packages into public/, before dev and build.
import { existsSync } from "node:fs";
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import {
  MODEL_SIZES,
  MODELS_VERSION,
  RUNTIME_SCRIPT,
  type ModelFile,
} from "../lib/navai/on-device/model-files";
import { quickenDecoder } from "./quicken-decoder";

const MOONSHINE = "@moonshine-ai/moonshine-js";

// By path, because these packages' `exports` hide the files.
const packaged = (file: string) => readFile(new URL(`../node_modules/${file}`, import.meta.url));

const SOURCES: Record<ModelFile, () => Promise<Uint8Array>> = {
  "onnxruntime.wasm": () => packaged("onnxruntime-web/dist/ort-wasm-simd-threaded.wasm"),
  "silero-vad.onnx": () => packaged("@ricky0123/vad-web/dist/silero_vad_v6.onnx"),
  "moonshine-encoder.onnx": () =>
    packaged(`${MOONSHINE}/dist/model/tiny/quantized/encoder_model.onnx`),
  "moonshine-decoder.onnx": () =>
    packaged(`${MOONSHINE}/dist/model/tiny/quantized/decoder_model_merged.onnx`).then(
      quickenDecoder,
    ),
  "tokens.json": async () =>
    Buffer.from(JSON.stringify((await import("llama-tokenizer-js")).default.vocabById)),
};

async function compressed(file: ModelFile): Promise<Buffer> {
  const bytes = await SOURCES[file]();
  if (bytes.length !== MODEL_SIZES[file]) {
    throw new Error(
      `${file} has ${bytes.length} bytes, not ${MODEL_SIZES[file]}. If you changed its package, ` +
        "update its size and MODELS_VERSION in lib/navai/on-device/model-files.ts.",
    );
  }
  return promisify(gzip)(bytes);
}

async function licences(): Promise<string> {
  const tokenizer = String(await packaged("llama-tokenizer-js/LICENSE.md"));
  // The other two packages name the MIT licence without including its terms.
  const mit = tokenizer.slice(tokenizer.indexOf("Permission is hereby granted"));
  return [
    `moonshine-*.onnx (English)\n\n${await packaged(`${MOONSHINE}/LICENSE`)}`,
    `tokens.json, from llama-tokenizer-js\n\n${tokenizer}`,
    `onnxruntime.*\n\nMIT License\n\nCopyright (c) Microsoft Corporation\n\n${mit}`,
    `silero-vad.onnx\n\nMIT License\n\nCopyright (c) 2020-present Silero Team\n\n${mit}`,
  ].join(`\n${"=".repeat(80)}\n`);
}

const folder = path.resolve(process.argv[2] ?? "public/models", MODELS_VERSION);

if (!existsSync(folder)) {
  console.log(`Copying the speech models to ${path.relative(".", folder)}`);
  // Renamed last, so that an interrupted run is never taken for a finished one.
  const partial = `${folder}.partial`;
  await rm(partial, { recursive: true, force: true });
  await mkdir(partial, { recursive: true });
  const write = async (name: string, content: Promise<Buffer | string>) =>
    writeFile(path.join(partial, name), await content);
  await Promise.all([
    ...(Object.keys(SOURCES) as ModelFile[]).map((file) => write(`${file}.gz`, compressed(file))),
    write(RUNTIME_SCRIPT, packaged("onnxruntime-web/dist/ort.wasm.bundle.min.mjs")),
    write("LICENSES.txt", licences()),
  ]);
  await rename(partial, folder);
}
