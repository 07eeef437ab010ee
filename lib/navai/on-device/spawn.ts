import { createSpare } from "../spare";
import type { ToWorker } from "./messages";
import { MODELS_VERSION } from "./model-files";

export const workers = createSpare(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  (worker) => worker.terminate(),
);

export const modelsFolder = (modelsUrl = "/models") =>
  new URL(`${modelsUrl.replace(/\/$/, "")}/${MODELS_VERSION}`, location.href).href;

/** Opens cached models ahead of a likely click. It downloads none. */
export function warmUp(modelsUrl?: string): void {
  const worker = workers.prepare();
  worker?.postMessage({ type: "warm", folder: modelsFolder(modelsUrl) } satisfies ToWorker);
  worker?.addEventListener("error", workers.discard);
}

/** Ends a worker's listening, and keeps its models open for a while in case voice starts again. */
export function rest(worker: Worker): void {
  worker.postMessage({ type: "stop" } satisfies ToWorker);
  workers.keep(worker);
}
