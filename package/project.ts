// An app that installed the package, as `try` and `doctor` see it. It replaces scripts/project.ts.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "@/lib/navai/errors";
import { RUNTIME_BINARY, RUNTIME_SCRIPT } from "@/lib/navai/on-device/model-files";
import type { Runtime } from "@/lib/navai/on-device/onnx";
import { readRoutes } from "@/lib/pages/read-routes";
import { loadEnvFiles } from "@/lib/settings/next-env";
import type { Project } from "@/scripts/try/types";
import { findAiFolder, modulePattern } from "./folders";
import { findModule } from "./init/files";
import { load } from "./load";
import { missingModels, PACKAGED_MODELS, PUBLIC_MODELS } from "./models";
import { findOwnRoutes } from "./own-routes";
import { DOCS, parseVoiceEnv } from "./settings";

const ai = findAiFolder();

export const project: Project = {
  names: {
    try: "npx navai-runtime try",
    docs: DOCS,
    keyGuide: `${DOCS}/configuration.md`,
    prices: "this version of navai-runtime",
  },
  ai,
  isModule: (file) => modulePattern("any").test(`./any/${file.replaceAll(path.sep, "/")}`),

  prepare: loadEnvFiles,
  load,
  async loadAgent() {
    const file = findModule(`${ai}/agent`);
    try {
      return Object(file && (await load(file)).agent);
    } catch (error) {
      throw new Error(`[navai] Failed to load ${file}: ${messageOf(error)}`);
    }
  },
  readRoutes(wanted) {
    const defaultFile = findOwnRoutes();
    return readRoutes(wanted ?? defaultFile, { root: process.cwd(), defaultFile, load });
  },
  routeWarnings: async (list) => (await import("./warnings")).routeWarnings(list),

  loadEnv() {
    const files = loadEnvFiles().loadedEnvFiles.map((file) => file.path);
    return { env: parseVoiceEnv(process.env), files };
  },
  envWarnings: async () => (await import("./warnings")).envWarnings(process.env),

  models: PACKAGED_MODELS,
  async loadRuntime(readModel) {
    const script = pathToFileURL(path.join(PACKAGED_MODELS, RUNTIME_SCRIPT));
    const runtime: Runtime = await import(script.href);
    runtime.env.wasm.wasmBinary = await readModel(RUNTIME_BINARY);
    return runtime;
  },
  async findModels() {
    if (!missingModels().length) return PUBLIC_MODELS;
    throw new Error(
      `${PUBLIC_MODELS} lacks some files. Run "npx navai-runtime models", as dev and build must.`,
    );
  },
};
