import type { ToWorker } from "./messages";
import { MODELS_VERSION } from "./model-files";

/** Loaded models take some 300 MB, so they do not wait long for a click. */
const SPARE_MS = 15_000;

let spare: Worker | undefined;
let mayWarmUp = true;

const spawn = () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });

export const modelsFolder = (modelsUrl = "/models") =>
  new URL(`${modelsUrl.replace(/\/$/, "")}/${MODELS_VERSION}`, location.href).href;

/** Opens cached models ahead of a likely click, once a page. It downloads none. */
export function warmUp(modelsUrl?: string): void {
  if (!mayWarmUp) return;
  mayWarmUp = false;
  const discard = () => {
    spare?.terminate();
    spare = undefined;
  };
  spare = spawn();
  spare.postMessage({ type: "warm", folder: modelsFolder(modelsUrl) } satisfies ToWorker);
  spare.onerror = discard;
  setTimeout(discard, SPARE_MS);
}

/** The caller must terminate it. */
export function takeWorker(): Worker {
  const worker = spare ?? spawn();
  spare = undefined;
  mayWarmUp = false;
  return worker;
}
