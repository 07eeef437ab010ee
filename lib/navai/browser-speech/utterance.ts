import { after, childController, onAbort } from "../abort";
import type { Speech } from "../session/dialogue";
import type { EventName, Listener, Recognition, Result } from "./api";

/** How long after its first sound a recogniser may report speech, and its first words. */
const SPEECH_LAG_MS = 500;
const WORDS_LAG_MS = 1500;
/** Some recognisers give no final result until they are stopped. */
const PAUSE_MS = 1500;
/** How long one that was stopped may take for its final result, and then to end. */
const RESULT_MS = 5000;
const END_MS = 500;
const LEAST_CONFIDENCE = 0.5;

/** `error` is the recogniser's own code, such as `no-speech`. */
export type Outcome = { speech?: Speech; error?: string };

type Options = {
  signal: AbortSignal;
  /** Without one, the recogniser opens the default microphone itself. */
  track?: MediaStreamTrack;
  onStart(): void;
  onSpeech(): void;
  /** Called once, unless `signal` aborts first. */
  onEnd(outcome: Outcome): void;
};

/**
 * Runs a recogniser for one utterance, and returns the way to end it early. Continuous recognition
 * is not used: phones ignore it, and it does not tell when each utterance began.
 */
export function recogniseOnce(recognition: Recognition, options: Options): () => void {
  const running = childController(options.signal);
  const { signal } = running;
  let beganAt: number | undefined;
  let words: Omit<Speech, "beganAt"> | undefined;
  let error: string | undefined;
  let isStopped = false;
  let cancelTimer = () => {};

  function wait(ms: number, action: () => void) {
    cancelTimer();
    cancelTimer = after(ms, signal, action);
  }

  function end() {
    running.abort();
    options.onEnd({ speech: words && { ...words, beganAt: beganAt ?? 0 }, error });
  }

  function stop() {
    if (isStopped || signal.aborted) return;
    isStopped = true;
    wait(RESULT_MS, end);
    recognition.stop();
  }

  function noteSpeech(lagMs: number) {
    beganAt ??= Date.now() - lagMs;
    options.onSpeech();
  }

  function onResults(results: Result[]) {
    noteSpeech(WORDS_LAG_MS);
    // Words that follow a final result may take it back, so it counts only while it is the last.
    words = results.at(-1)?.isFinal ? readFinal(results) : undefined;
    if (words) stop();
    if (isStopped) wait(words ? END_MS : RESULT_MS, end);
    else wait(PAUSE_MS, stop);
  }

  const on = (type: EventName, listener: Listener) =>
    recognition.addEventListener(type, listener, { signal });
  on("start", options.onStart);
  on("speechstart", () => noteSpeech(SPEECH_LAG_MS));
  on("result", ({ results = [] }) => onResults(Array.from(results)));
  on("error", (event) => {
    error = event.error;
    wait(END_MS, end);
  });
  on("end", end);

  if (options.track) recognition.start(options.track);
  else recognition.start();
  onAbort(signal, () => recognition.abort());
  return stop;
}

function readFinal(results: Result[]): Omit<Speech, "beganAt"> | undefined {
  const texts = results.map((result) => result[0]?.transcript.trim() ?? "");
  // Android repeats a final result, and repeats it again as it grows.
  const distinct = texts.filter((text, at) => !texts[at + 1]?.startsWith(text));
  const text = distinct.join(" ").trim();
  if (!text) return undefined;

  const [best, ...others] = Array.from(results.at(-1) ?? []);
  // A recogniser that has no measure of confidence gives 0.
  const doubted = !!best?.confidence && best.confidence < LEAST_CONFIDENCE;
  return { text, doubted, rivals: doubted ? others.map((other) => other.transcript) : undefined };
}
