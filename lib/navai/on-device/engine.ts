import { after, onAbort } from "../abort";
import type { Microphone } from "../audio/microphone";
import { NavaiError } from "../errors";
import type { Engine, EngineContext } from "../session/engine";
import { converse, onMessage } from "./converse";
import type { ToWorker } from "./messages";
import { modelsFolder, rest, workers } from "./spawn";

export { warmUp } from "./spawn";

/** A download that gains less than a hundredth in this long has stalled. */
const STALL_MS = 60_000;

/** How the browsers and the models' runtime each say that memory has run out. */
const OUT_OF_MEMORY = /out of memory|\bOOM\b|bad_alloc|allocat|WebAssembly\.Memory/i;

export type OnDeviceOptions = {
  microphone: Microphone;
  /** Where scripts/copy-models.ts put the models. Default: `/models`. */
  modelsUrl?: string;
};

/** Recognises English speech in a worker, and gives the text to the assistant. */
export function onDeviceEngine({ microphone, modelsUrl }: OnDeviceOptions): Engine {
  return async (context) => {
    const { signal, store } = context;
    signal.throwIfAborted();
    if (!window.Worker || !window.WebAssembly) throw new NavaiError("browser_unsupported");
    const worker = workers.take();
    let isWorking = false;
    onAbort(signal, () => (isWorking ? rest(worker) : worker.terminate()));

    const audio = new MessageChannel();
    const folder = modelsFolder(modelsUrl);
    const { sampleRate } = microphone;
    const start: ToWorker = { type: "start", folder, audio: audio.port2, sampleRate };
    worker.postMessage(start, [audio.port2]);
    microphone.tap(audio.port1);
    const interrupt = converse(worker, context);

    store.set({ progress: 0 });
    await whenReady(worker, context, (works) => (isWorking = works));
    store.set({ progress: null });
    return { interrupt };
  };
}

function whenReady(
  worker: Worker,
  { signal, store, drop }: EngineContext,
  onWorking: (works: boolean) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    let ready = false;
    const fail = (reason: string) => {
      onWorking(false);
      const otherwise = ready ? "unexpected" : "models_failed";
      const code = OUT_OF_MEMORY.test(reason) ? "out_of_memory" : otherwise;
      const report = ready ? drop : reject;
      report(new NavaiError(code, { cause: new Error(reason) }));
    };
    const watchForStall = () => after(STALL_MS, signal, () => fail("The download stalled."));
    let cancelStall = watchForStall();

    onAbort(signal, () => reject(signal.reason));
    worker.addEventListener("error", (event) => fail(event.message), { signal });
    onMessage(worker, signal, (message) => {
      if (message.type === "failed") fail(message.reason);
      if (message.type === "progress") {
        cancelStall();
        cancelStall = watchForStall();
        store.set({ progress: message.fraction });
      }
      if (message.type === "ready") {
        cancelStall();
        ready = true;
        onWorking(true);
        resolve();
      }
    });
  });
}
