import { messageOf } from "../errors";
import { areModelsCached, cachedRuntimeUrl, fetchModels } from "./download";
import { createListener, type Ears } from "./listener";
import type { FromWorker, Judgement, ToWorker } from "./messages";
import { RUNTIME_BINARY, RUNTIME_SCRIPT } from "./model-files";
import type { Runtime } from "./onnx";
import { loadRecogniser, type Judge } from "./recogniser";

const post = (message: FromWorker) => postMessage(message);
const fail = (error: unknown) => post({ type: "failed", reason: messageOf(error) });

let loading: Promise<Ears> | undefined;
let listener: ReturnType<typeof createListener> | undefined;
let deaf = false;
/** The listener waits for each judgement, so only one is ever open. */
let resolveJudgement: ((judgement: Judgement) => void) | undefined;

const judge: Judge = (text) =>
  new Promise((resolve) => {
    resolveJudgement = resolve;
    post({ type: "judge", text });
  });

async function load(folder: string) {
  let percent = 0;
  const readModel = fetchModels(folder, (fraction) => {
    if (fraction * 100 < percent + 1) return;
    percent = Math.floor(fraction * 100);
    post({ type: "progress", fraction });
  });
  const runtime: Runtime = await import(
    /* webpackIgnore: true */ /* @vite-ignore */ `${folder}/${RUNTIME_SCRIPT}`
  );
  const wasmBinary = await readModel(RUNTIME_BINARY);
  const wasm = await cachedRuntimeUrl(folder);
  Object.assign(runtime.env.wasm, wasm ? { wasmPaths: { wasm } } : { wasmBinary });
  return loadRecogniser(runtime, readModel, judge);
}

async function warm(folder: string) {
  if (await areModelsCached()) await (loading ??= load(folder));
}

async function start(folder: string) {
  const ears = await (loading ??= load(folder));
  post({ type: "ready" });
  // The first decode compiles code, which is better done before anyone waits for it.
  const audio = new Float32Array();
  await ears.read({ audio, withPause: audio, clearMs: 0, amidTalk: false });
  return ears;
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  switch (data.type) {
    case "warm":
      // A failure is reported at the start.
      return warm(data.folder).catch(() => {});
    case "start": {
      const ears = start(data.folder);
      ears.catch(fail);
      listener = createListener(data.sampleRate, ears, {
        onSpeech: (agoMs) => post({ type: "speech", startedAt: Date.now() - agoMs }),
        onText: (heard) => post({ type: "text", ...heard }),
        onError: fail,
      });
      data.audio.onmessage = ({ data: chunk }: MessageEvent<Float32Array>) =>
        listener?.push(deaf ? chunk.fill(0) : chunk);
      return;
    }
    case "judgement":
      return resolveJudgement?.(data.judgement);
    case "hold":
      return listener?.hold(data.down);
    case "forget":
      return listener?.forget();
    case "deafen":
      deaf = data.deaf;
  }
});
