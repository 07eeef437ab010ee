import type { CloseUp } from "./close-up";
import { decodeFreely, scoreOf } from "./decode";
import type { Sound } from "./listener";
import type { Step } from "./moonshine";
import { joinSamples, SAMPLE_RATE } from "./resample";
import { END, type Tokens } from "./tokens";

const TOKENS_PER_SECOND = 6;
/** Stands in for the pause that has not been waited for. The model reads last words better with it. */
const PADDING = new Float32Array(SAMPLE_RATE / 4);

export type Take = Awaited<ReturnType<typeof takeOf>>;

/** The model's view of one piece of audio. Every score is a natural logarithm of a probability. */
export async function takeOf(
  audio: Float32Array,
  encode: (audio: Float32Array) => Promise<Step>,
  tokens: Tokens,
) {
  const first = await encode(joinSamples([audio, PADDING]));
  const speechScore = Math.log(Math.max(1e-4, 1 - Math.exp(first.scores[END] ?? -Infinity)));
  const endings = [".", ",", "!"].flatMap(tokens.toTokens);

  return {
    first,
    /** That the audio holds any words at all. */
    speechScore,

    async transcribe() {
      const maxTokens = 4 + (TOKENS_PER_SECOND * audio.length) / SAMPLE_RATE;
      const transcript = await decodeFreely(first, maxTokens);
      return { ...transcript, text: tokens.toText(transcript.tokens) };
    },

    /** That `words` were said and nothing else, given that something was. At least `floor`. */
    async fit(words: string, floor: number): Promise<number> {
      const written = tokens.toTokens(` ${words.charAt(0).toUpperCase()}${words.slice(1)}`);
      const score = await scoreOf(first, written, endings, floor + speechScore);
      return Math.max(floor, score - speechScore);
    },
  };
}

/** A first reading, with all that a closer look at its sound needs. */
export type Hearing = {
  sound: Sound;
  closeUp: CloseUp;
  whole: Take;
  transcript: Awaited<ReturnType<Take["transcribe"]>>;
  /** The detector was never sure for as long as a word takes. */
  isFaint: boolean;
  /** The text is what the model tends to write for noise. */
  isInvented: boolean;
  /** Runs the model once for each piece of audio. */
  take(audio: Float32Array): Promise<Take>;
};
