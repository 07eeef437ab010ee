import { messageOf } from "../errors";
import { areModelsCached, cachedRuntimeUrl, fetchModels } from "./download";
import { createListener, type Ears } from "./listener";
import type { FromWorker, Judgement, ToWorker } from "./messages";
import { RUNTIME_BINARY, RUNTIME_SCRIPT } from "./model-files";
import type { Runtime } from "./onnx";
import { loadRecogniser, type Judge } from "./recogniser";

const post = (message: FromWorker) => postMessage(message);
const fail = (error: unknown) => post({ type: "failed", reason: messageOf(error) });

const NO_JUDGEMENT: Judgement = { complete: false, vocabulary: [] };

let loading: Promise<Ears> | undefined;
let listener: ReturnType<typeof createListener> | undefined;
let microphone: MessagePort | undefined;
let listening = false;
let deaf = false;
/** Resolves once the last session's listener has let go of the models. */
let stopped: Promise<void> | undefined;
/** The listener waits for each judgement, so only one is ever open. */
let resolveJudgement: ((judgement: Judgement) => void) | undefined;

const judge: Judge = (text) =>
  new Promise((resolve) => {
    if (!listening) return resolve(NO_JUDGEMENT);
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
  const isFirst = !stopped;
  await stopped;
  listening = true;
  post({ type: "ready" });
  // The first decode compiles code, which is better done before anyone waits for it.
  const audio = new Float32Array();
  if (isFirst) await ears.read({ audio, withPause: audio, clearMs: 0, amidTalk: false });
  return ears;
}

function listen({ folder, sampleRate, audio }: Extract<ToWorker, { type: "start" }>) {
  const ears = start(folder);
  ears.catch(fail);
  listener = createListener(sampleRate, ears, {
    onSpeech: (agoMs) => post({ type: "speech", startedAt: Date.now() - agoMs }),
    onText: (heard) => post({ type: "text", ...heard }),
    onError: fail,
  });
  microphone = audio;
  microphone.onmessage = ({ data: chunk }: MessageEvent<Float32Array>) =>
    listener?.push(deaf ? chunk.fill(0) : chunk);
}

/** Drops all that was heard. The models stay open for another start. */
function stop() {
  listening = deaf = false;
  microphone?.close();
  if (microphone) microphone.onmessage = null;
  resolveJudgement?.(NO_JUDGEMENT);
  listener?.forget();
  stopped = listener?.push(new Float32Array());
  listener = undefined;
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  switch (data.type) {
    case "warm":
      // A failure is reported at the start.
      return warm(data.folder).catch(() => {});
    case "start":
      return listen(data);
    case "stop":
      return stop();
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
