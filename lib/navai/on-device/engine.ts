import { after, onAbort } from "../abort";
import type { Microphone } from "../audio/microphone";
import { NavaiError } from "../errors";
import type { Engine, EngineContext } from "../session/types";
import { watch } from "../store";
import type { FromWorker, ToWorker } from "./messages";
import { modelsFolder, workers } from "./spawn";
import { createSpeaker } from "./speaker";

export { warmUp } from "./spawn";

/** A download that gains less than a hundredth in this long has stalled. */
const STALL_MS = 60_000;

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
    const worker = workers.take();
    onAbort(signal, () => worker.terminate());
    const interrupt = converse(worker, context);

    const audio = new MessageChannel();
    const folder = modelsFolder(modelsUrl);
    const { sampleRate } = microphone;
    const start: ToWorker = { type: "start", folder, audio: audio.port2, sampleRate };
    worker.postMessage(start, [audio.port2]);
    microphone.tap(audio.port1);

    store.set({ progress: 0 });
    await whenReady(worker, context);
    store.set({ progress: null });
    return { interrupt };
  };
}

function onMessage(worker: Worker, signal: AbortSignal, react: (message: FromWorker) => void) {
  worker.addEventListener("message", ({ data }) => react(data), { signal });
}

function whenReady(worker: Worker, { signal, store, drop }: EngineContext): Promise<void> {
  return new Promise((resolve, reject) => {
    let ready = false;
    const fail = (reason: string) => {
      const cause = new Error(reason);
      if (ready) drop(new NavaiError("unexpected", { cause }));
      else reject(new NavaiError("models_failed", { cause }));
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
        resolve();
      }
    });
  });
}

/** Carries text to the assistant and replies back. Returns the way to cut a reply short. */
function converse(worker: Worker, { signal, store, assistant, drop }: EngineContext): () => void {
  const send = (message: ToWorker) => worker.postMessage(message);
  const now = { speaking: false, hearing: false, openTurns: 0 };

  function update(change: Partial<typeof now> = {}) {
    const { speaking, hearing, openTurns } = Object.assign(now, change);
    if (signal.aborted) return;
    // A turn that waits for a yes or no is waiting for the visitor.
    const thinking = openTurns > 0 && store.get().confirmation === null;
    const otherwise = thinking ? "thinking" : "listening";
    store.set({ activity: speaking ? "speaking" : hearing ? "hearing" : otherwise });
  }

  const speaker = createSpeaker(signal, (audible) => {
    send({ type: "deafen", deaf: audible });
    update({ speaking: audible });
  });

  function say(text: string | null | undefined) {
    if (text && store.get().preferences.speakReplies) speaker.say(text);
  }

  async function react(message: FromWorker) {
    if (message.type === "speech") update({ hearing: true });
    if (message.type === "judge") {
      send({ type: "judgement", judgement: (await assistant).judge(message.text) });
    }
    if (message.type === "text") {
      update({ hearing: false, openTurns: now.openTurns + 1 });
      if (message.text) say(await (await assistant).hear(message.text, message.doubted));
      update({ openTurns: now.openTurns - 1 });
    }
  }

  function onQuestion(question: string | null) {
    if (question) say(question);
    else speaker.stop();
    update();
  }

  function onTalking(down: boolean) {
    if (down) speaker.stop();
    send({ type: "hold", down });
  }

  const onMuted = (muted: boolean) => muted && send({ type: "forget" });

  onMessage(worker, signal, (message) =>
    react(message).catch((cause) => drop(new NavaiError("unexpected", { cause }))),
  );
  watch(store, (state) => state.confirmation, onQuestion, signal);
  watch(store, (state) => state.talking, onTalking, signal);
  watch(store, (state) => state.muted, onMuted, signal);
  onTalking(store.get().talking);
  return speaker.stop;
}
