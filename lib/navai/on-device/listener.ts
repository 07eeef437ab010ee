import { createResampler, joinSamples } from "./resample";
import { FRAME_MS, FRAME_SAMPLES, type DetectSpeech } from "./silero";
import { createUtterance, MAX_UTTERANCE_MS } from "./utterance";

/** A pause this long is worth a decode: the command may be complete already. */
const PAUSE_MS = 64;
/** Shorter gaps occur between the words of a sentence, as in "help yourself". */
const COMPLETE_MS = 192;
/** Decoding a long sentence at each of its pauses would keep a core busy. */
const MAX_EARLY_MS = 4000;
/** A pause this long ends the utterance, whatever it holds. */
const END_MS = 640;
/** Audio that waits, as it does while the models load. Beyond this the oldest is dropped. */
const MAX_BACKLOG_MS = 60_000;

/** A `doubted` text may not be what was said, so it is asked about and never acted on. */
export type Heard = { text: string; doubted?: boolean };

export type Reading = {
  heard: Heard;
  /** A command that no further word could change, so there is no need to wait for more. */
  complete: boolean;
  /** A second, slower reading, where this one needs it. */
  again?(): Promise<Reading>;
};

export type Ears = {
  detect: DetectSpeech;
  read(audio: Float32Array): Promise<Reading>;
};

export type ListenerEvents = {
  onSpeech(): void;
  /** Follows each `onSpeech`. The text is empty when there was nothing to make out. */
  onText(heard: Heard): void;
  onError(error: unknown): void;
};

/** Turns a stream of audio into utterances. It takes audio at once, and holds it until `ears` load. */
export function createListener(sampleRate: number, ears: Promise<Ears>, events: ListenerEvents) {
  const resample = createResampler(sampleRate);
  const backlog: Float32Array[] = [];
  let partFrame: Float32Array = new Float32Array();
  let utterance = createUtterance();
  /** What the utterance says, if it has not grown since it was decoded. */
  let reading: Reading | undefined;
  let held = false;
  let unwanted = false;
  let working: Promise<void> | undefined;

  function finish(heard?: Heard) {
    utterance = createUtterance();
    reading = undefined;
    events.onText(heard && !unwanted ? heard : { text: "" });
    unwanted = false;
  }

  async function takeFrame(frame: Float32Array, { detect, read }: Ears) {
    const before = utterance.spokenMs();
    utterance.add(frame, await detect(frame));
    if (utterance.spokenMs() > before) {
      reading = undefined;
      if (before === 0) events.onSpeech();
    } else if (!held && utterance.silentMs() >= END_MS) {
      if (before <= MAX_UTTERANCE_MS) reading ??= await read(utterance.audio());
      finish(((await reading?.again?.()) ?? reading)?.heard);
    }
  }

  async function work() {
    const loaded = await ears;
    for (;;) {
      const frame = backlog.shift();
      const paused = utterance.silentMs() >= PAUSE_MS && utterance.spokenMs() <= MAX_EARLY_MS;
      const mayBeOver = !held && utterance.silentMs() >= COMPLETE_MS;
      // Frames come first, so that speech which resumed during a decode cancels its reading.
      if (frame) await takeFrame(frame, loaded);
      else if (paused && !reading) reading = await loaded.read(utterance.audio());
      else if (mayBeOver && reading?.again) reading = await reading.again();
      else if (mayBeOver && reading?.complete) finish(reading.heard);
      else return void (working = undefined);
    }
  }

  return {
    /** Resolves once all audio so far has been dealt with. */
    push(chunk: Float32Array): Promise<void> {
      partFrame = joinSamples([partFrame, resample(chunk)]);
      for (; partFrame.length >= FRAME_SAMPLES; partFrame = partFrame.subarray(FRAME_SAMPLES))
        backlog.push(partFrame.slice(0, FRAME_SAMPLES));
      backlog.splice(0, backlog.length - MAX_BACKLOG_MS / FRAME_MS);
      return (working ??= work().catch(events.onError));
    },

    /** While the push-to-talk button is down, no pause ends the utterance. */
    hold(down: boolean): void {
      held = down;
    },

    /** Drops all that has not been acted on. Half a sentence could name another page. */
    forget(): void {
      backlog.length = 0;
      unwanted = utterance.spokenMs() > 0;
    },
  };
}
