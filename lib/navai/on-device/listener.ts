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

/** Talk is taken to go on through a pause this much longer than the talk itself, up to a limit. */
const LULL_MS = 500;
const LONGEST_LULL_MS = 4000;

export type Heard = {
  text: string;
  /** The text may not be what was said, so it is asked about and never acted on. */
  doubted?: boolean;
  /** What else a doubted text may have been, the likeliest first. */
  rivals?: string[];
};

/** One stretch of speech. */
export type Sound = {
  audio: Float32Array;
  /** The same with more of the pause, which may hold a last consonant that the detector missed. */
  withPause: Float32Array;
  /** How much of it was surely speech. */
  clearMs: number;
  /** It began in a lull of talk that was not meant for the app. */
  amidTalk: boolean;
};

export type Reading = {
  heard: Heard;
  /** A command that no further word could change, so there is no need to wait for more. */
  complete: boolean;
  /** A second, slower reading, where this one needs it. */
  again?(sound: Sound): Promise<Reading>;
  /** People are talking, and not to the app. */
  isTalk?: boolean;
};

export type Ears = {
  /** A detector for a new stream. It remembers the sound so far. */
  createDetector(): DetectSpeech;
  read(sound: Sound): Promise<Reading>;
};

export type ListenerEvents = {
  /** The speech began `agoMs` ago. */
  onSpeech(agoMs: number): void;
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
  let detect: DetectSpeech | undefined;
  let held = false;
  let unwanted = false;
  let working: Promise<void> | undefined;

  /** How much longer it must stay quiet for the talk in the room to count as over. */
  let lullMs = 0;

  const sound = (): Sound => ({
    audio: utterance.audio(PAUSE_MS),
    withPause: utterance.audio(COMPLETE_MS),
    clearMs: utterance.clearMs(),
    amidTalk: lullMs > 0,
  });

  function finish(last?: Reading) {
    const spokenMs = utterance.spokenMs();
    if (last?.isTalk || spokenMs > MAX_UTTERANCE_MS)
      lullMs = Math.min(LONGEST_LULL_MS, lullMs + spokenMs + LULL_MS);
    lullMs = Math.max(0, lullMs - utterance.silentMs());
    utterance = createUtterance();
    reading = undefined;
    events.onText(last && !unwanted ? last.heard : { text: "" });
    unwanted = false;
  }

  async function takeFrame(frame: Float32Array, { createDetector, read }: Ears) {
    detect ??= createDetector();
    const before = utterance.spokenMs();
    utterance.add(frame, await detect(frame));
    if (utterance.spokenMs() > before) {
      reading = undefined;
      if (before === 0) events.onSpeech((backlog.length + 1) * FRAME_MS);
    } else if (before === 0) {
      lullMs = Math.max(0, lullMs - FRAME_MS);
    } else if (!held && utterance.silentMs() >= END_MS) {
      if (before <= MAX_UTTERANCE_MS) reading ??= await read(sound());
      finish((await reading?.again?.(sound())) ?? reading);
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
      else if (paused && !reading) reading = await loaded.read(sound());
      else if (mayBeOver && reading?.again) reading = await reading.again(sound());
      else if (mayBeOver && reading?.complete) finish(reading);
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
