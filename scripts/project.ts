// This app, as `try` and `doctor` see it. The package has package/project.ts in its place.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { agent } from "@/ai/agent";
import { MODELS_VERSION } from "@/lib/navai/constants";
import { readRoutesFile } from "@/lib/pages/routes-file";
import { routeWarnings } from "@/lib/pages/warnings";
import { loadEnv } from "@/lib/settings/files";
import { warningsFor } from "@/lib/settings/startup";
import type { Project } from "./try/types";
import { writeWordRanks } from "./word-ranks";

const ROOT = path.resolve(import.meta.dirname, "..");

/** The package throws wherever Next.js has not replaced it. */
function allowServerOnly() {
  const require = createRequire(import.meta.url);
  const file = require.resolve("server-only");
  require.cache[file] = { filename: file, loaded: true, exports: {} } as NodeJS.Module;
}

export const project: Project = {
  names: {
    try: "npm run try --",
    docs: "docs",
    keyGuide: ".env.example",
    prices: "lib/navai/realtime/prices.ts",
  },
  ai: "ai",
  isModule: (file) => /\.(ts|tsx|js)$/.test(file) && !/(^|[\\/])_|\.(d|test|spec)\./.test(file),

  prepare() {
    writeWordRanks();
    allowServerOnly();
  },
  load: (file) => import(pathToFileURL(file).href),
  loadAgent: async () => agent,
  readRoutes: readRoutesFile,
  routeWarnings: async ({ routes }) => routeWarnings(routes),

  loadEnv,
  envWarnings: async () => warningsFor(loadEnv().env, process.env),

  models: path.join(ROOT, "public/models", MODELS_VERSION),
  loadRuntime() {
    execFileSync(process.execPath, ["--import", "tsx", "scripts/copy-models.ts"], { cwd: ROOT });
    return import("onnxruntime-web");
  },
};
