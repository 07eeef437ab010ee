import { isCutOff } from "../audio/microphone";
import { NavaiError } from "../errors";
import type { EngineContext } from "../session/engine";
import { watch } from "../store";
import type { Heard } from "./listener";
import type { FromWorker, ToWorker } from "./messages";
import { createSpeaker } from "./speaker";

export function onMessage(
  worker: Worker,
  signal: AbortSignal,
  react: (message: FromWorker) => void,
) {
  worker.addEventListener("message", ({ data }) => react(data), { signal });
}

/** Carries text to the assistant and replies back. Returns the way to cut a reply short. */
export function converse(
  worker: Worker,
  { signal, store, assistant, drop }: EngineContext,
): () => void {
  const send = (message: ToWorker) => worker.postMessage(message);
  const lastEntry = () => store.get().transcript.at(-1);
  const now = { speaking: false, hearing: false, openTurns: 0 };

  let speechBeganAt = 0;
  let questionShownAt = 0;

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

  /** Gives the reply, if there is one. */
  async function hear(heard: Heard) {
    const beganAt = speechBeganAt;
    const ready = await assistant;
    const before = lastEntry();
    const early = beganAt <= questionShownAt;
    const isTooEarly = early && ready.answerWith(heard.text, { spoken: true, early });
    const reply = isTooEarly
      ? undefined
      : await ready.hear(heard.text, heard.doubted, heard.rivals);
    // "Say yes or no" reaches only the transcript.
    const last = lastEntry();
    const askedAgain = store.get().confirmation && last !== before && last?.kind === "assistant";
    return reply ?? (askedAgain ? last.text : undefined);
  }

  async function react(message: FromWorker) {
    if (message.type === "speech") {
      speechBeganAt = message.startedAt;
      update({ hearing: true });
    }
    if (message.type === "judge") {
      const ready = await assistant;
      await ready.prepare();
      send({ type: "judgement", judgement: ready.judge(message.text) });
    }
    if (message.type === "text") {
      update({ hearing: false, openTurns: now.openTurns + 1 });
      if (/^stop\W*$/i.test(message.text)) speaker.stop();
      if (message.text) say(await hear(message));
      update({ openTurns: now.openTurns - 1 });
    }
  }

  function onQuestion(question: string | null) {
    if (question) questionShownAt = Date.now();
    if (question) say(question);
    else speaker.stop();
    update();
  }

  function onTalking(down: boolean) {
    if (down) speaker.stop();
    send({ type: "hold", down });
  }

  const onCutOff = (cut: boolean) => cut && send({ type: "forget" });

  // Until it is ready, a worker that was used before may still speak of that session.
  let isReady = false;
  onMessage(worker, signal, (message) => {
    isReady ||= message.type === "ready";
    if (isReady) react(message).catch((cause) => drop(new NavaiError("unexpected", { cause })));
  });
  watch(store, (state) => state.confirmation, onQuestion, signal);
  watch(store, (state) => state.talking, onTalking, signal);
  watch(store, isCutOff, onCutOff, signal);
  onTalking(store.get().talking);
  return speaker.stop;
}
