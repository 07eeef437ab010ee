import { decodeFreely, decodeWithin, type Transcript } from "./decode";
import { requestGrammar } from "./grammar";
import type { Ears } from "./listener";
import type { ReadModel } from "./model-files";
import { loadMoonshine, type Step } from "./moonshine";
import type { Runtime } from "./onnx";
import { joinSamples, SAMPLE_RATE } from "./resample";
import { loadSilero } from "./silero";
import { createTokens } from "./tokens";

const TOKENS_PER_SECOND = 6;
/** Stands in for the pause that has not been waited for. The model reads last words better with it. */
const PADDING = new Float32Array(SAMPLE_RATE / 4);
/** How much less likely than the first reading the second may be, as a natural logarithm. */
const SECOND_READING_MARGIN = 3;
const SECOND_READING_STEPS = 30;

/** What the assistant makes of a text. */
export type Judgement = {
  complete: boolean;
  /** The names it would understand, if it did not understand this. Otherwise empty. */
  vocabulary: string[];
};

export type Judge = (text: string) => Promise<Judgement>;

/** Loads both models. It touches no browser API, so that Node can run it too. */
export async function loadRecogniser(
  runtime: Runtime,
  readModel: ReadModel,
  judge: Judge,
): Promise<Ears> {
  // More threads would need a cross-origin isolated page.
  runtime.env.wasm.numThreads = 1;
  const detect = await loadSilero(runtime, readModel);
  const encode = await loadMoonshine(runtime, readModel);
  const tokens = createTokens(JSON.parse(new TextDecoder().decode(await readModel("tokens.json"))));

  /** Looks for a request for a known page that fits the sound nearly as well as `heard` does. */
  async function readAgain(first: Step, heard: Transcript, vocabulary: string[]) {
    if (vocabulary.length === 0) return undefined;
    const found = await decodeWithin(first, requestGrammar(vocabulary, tokens), {
      floor: heard.score - SECOND_READING_MARGIN,
      maxSteps: SECOND_READING_STEPS,
    });
    return found && tokens.toText(found.tokens);
  }

  return {
    detect,
    async read(audio) {
      const first = await encode(joinSamples([audio, PADDING]));
      const heard = await decodeFreely(first, 4 + (TOKENS_PER_SECOND * audio.length) / SAMPLE_RATE);
      const text = tokens.toText(heard.tokens);
      const { complete, vocabulary } = await judge(text);
      return {
        complete,
        text: async () => (await readAgain(first, heard, vocabulary)) ?? text,
      };
    },
  };
}
