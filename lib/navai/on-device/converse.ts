import { isCutOff } from "../audio/microphone";
import { NavaiError } from "../errors";
import { createDialogue } from "../session/dialogue";
import type { EngineContext } from "../session/engine";
import { watch } from "../store";
import type { FromWorker, ToWorker } from "./messages";

export function onMessage(
  worker: Worker,
  signal: AbortSignal,
  react: (message: FromWorker) => void,
) {
  worker.addEventListener("message", ({ data }) => react(data), { signal });
}

/** Joins the worker to the session's dialogue. Returns the way to cut a reply short. */
export function converse(worker: Worker, context: EngineContext): () => void {
  const { signal, store, assistant, drop } = context;
  const send = (message: ToWorker) => worker.postMessage(message);
  const dialogue = createDialogue(context, "en", (deaf) => send({ type: "deafen", deaf }));
  let beganAt = 0;

  async function react(message: FromWorker) {
    if (message.type === "speech") {
      beganAt = message.startedAt;
      dialogue.setHearing(true);
    }
    if (message.type === "judge") {
      const ready = await assistant;
      await ready.prepare();
      send({ type: "judgement", judgement: ready.judge(message.text) });
    }
    if (message.type === "text") {
      if (/^stop\W*$/i.test(message.text)) dialogue.interrupt();
      await dialogue.take({ ...message, beganAt });
    }
  }

  const onTalking = (down: boolean) => send({ type: "hold", down });
  const onCutOff = (cut: boolean) => cut && send({ type: "forget" });

  // Until it is ready, a worker that was used before may still speak of that session.
  let isReady = false;
  onMessage(worker, signal, (message) => {
    isReady ||= message.type === "ready";
    if (isReady) react(message).catch((cause) => drop(new NavaiError("unexpected", { cause })));
  });
  watch(store, (state) => state.talking, onTalking, signal);
  watch(store, isCutOff, onCutOff, signal);
  onTalking(store.get().talking);
  return dialogue.interrupt;
}
