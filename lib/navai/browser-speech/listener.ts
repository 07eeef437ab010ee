import { after, childController } from "../abort";
import { NavaiError, type NavaiErrorCode } from "../errors";
import type { Speech } from "../session/dialogue";
import { speechApi } from "./api";
import type { Recogniser } from "./find";
import { recogniseOnce, type Outcome } from "./utterance";

/** The waits before each new attempt, when recognitions fail in a row. */
const BACKOFF_MS = [100, 500, 1500, 3000];
/** A recognition that ends sooner than this with no words has not been listening. */
const SHORTEST_MS = 1000;
/** Nobody says a thing twice this fast, but a recogniser may report it again after a restart. */
const REPEAT_MS = 600;
/** From 0 to 10. A high one would turn any talk into page names. */
const BOOST = 2;

const FATAL: Record<string, NavaiErrorCode> = {
  "not-allowed": "mic_denied",
  "audio-capture": "mic_missing",
  "service-not-allowed": "language_unsupported",
  "language-not-supported": "language_unsupported",
};

type Options = {
  signal: AbortSignal;
  track?: MediaStreamTrack;
  /** Words to favour. */
  phrases(): string[];
  onStart(): void;
  onHearing(hearing: boolean): void;
  onSpeech(speech: Speech): void;
  onFailure(error: NavaiError): void;
};

/** Keeps a recogniser listening, though it ends by itself after each utterance and each silence. */
export function createListener({ Recognition, lang, isLocal }: Recogniser, options: Options) {
  const { signal, onHearing, onFailure } = options;
  let { Phrase } = speechApi();
  let isWanted = false;
  /** The recognition under way, or the wait for the next. */
  let turn: AbortController | undefined;
  let stop: (() => void) | undefined;
  let failures = 0;
  let last = { text: "", at: 0 };

  function configured() {
    const recognition = new Recognition();
    Object.assign(recognition, { lang, interimResults: true, maxAlternatives: 3 });
    if (!isLocal) return recognition;
    recognition.processLocally = true;
    const Boosted = Phrase;
    if (Boosted) recognition.phrases = options.phrases().map((text) => new Boosted(text, BOOST));
    return recognition;
  }

  function listen(delayMs = 0) {
    turn?.abort();
    turn = stop = undefined;
    if (!isWanted || signal.aborted) return;
    turn = childController(signal);
    if (delayMs) return void after(delayMs, turn.signal, listen);
    const startedAt = Date.now();
    try {
      stop = recogniseOnce(configured(), {
        ...options,
        signal: turn.signal,
        onSpeech: () => onHearing(true),
        onEnd: (outcome) => onEnd(outcome, Date.now() - startedAt),
      });
    } catch (cause) {
      onFailure(new NavaiError("recogniser_failed", { cause }));
    }
  }

  function onEnd({ speech, error = "" }: Outcome, lastedMs: number) {
    if (speech) report(speech);
    onHearing(false);
    const fatal = FATAL[error];
    if (fatal) return onFailure(new NavaiError(fatal, { cause: error }));
    if (error === "phrases-not-supported") Phrase = undefined;

    const wasSilence = (!error || error === "no-speech") && (lastedMs >= SHORTEST_MS || !isWanted);
    if (speech || wasSilence) {
      failures = 0;
      return listen();
    }
    const delayMs = BACKOFF_MS[failures++];
    if (delayMs) listen(delayMs);
    else onFailure(new NavaiError("recogniser_failed", { cause: error || "It ends at once." }));
  }

  function report(speech: Speech) {
    const isRepeat = speech.text === last.text && Date.now() - last.at < REPEAT_MS;
    last = { text: speech.text, at: Date.now() };
    if (!isRepeat) options.onSpeech(speech);
  }

  return {
    open() {
      isWanted = true;
      if (!turn) listen();
    },

    /** Stops listening, and still reports what was said. */
    finish() {
      isWanted = false;
      if (stop) stop();
      else listen();
    },

    /** Stops listening, and forgets what was being said. */
    cut() {
      isWanted = false;
      listen();
      onHearing(false);
    },
  };
}
