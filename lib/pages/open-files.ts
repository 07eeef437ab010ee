// Runs in Node too, for next.config.ts, so its imports are relative.
import { MODEL_SIZES, MODELS_VERSION, RUNTIME_SCRIPT } from "../navai/constants";

/** The addresses of the speech models, for which proxy.ts does not run. */
export const MODEL_FILES = [
  RUNTIME_SCRIPT,
  ...Object.keys(MODEL_SIZES).map((name) => `${name}.gz`),
].map((name) => `/models/${MODELS_VERSION}/${name}`);

/** What open pages need, and what a guard on /[org] would otherwise take for its own. */
export const OPEN_FILES = ["/icon.svg", "/sitemap.xml", ...MODEL_FILES];
