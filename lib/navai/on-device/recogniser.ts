import type { Judgement } from "../interpreter/types";
import { decodeFreely } from "./decode";
import type { Ears } from "./listener";
import type { ReadModel } from "./model-files";
import { loadMoonshine } from "./moonshine";
import type { Runtime } from "./onnx";
import { joinSamples, SAMPLE_RATE } from "./resample";
import { readAgain } from "./second-reading";
import { loadSilero } from "./silero";
import { createTokens } from "./tokens";

const TOKENS_PER_SECOND = 6;
/** Stands in for the pause that has not been waited for. The model reads last words better with it. */
const PADDING = new Float32Array(SAMPLE_RATE / 4);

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

  return {
    detect,
    async read(audio) {
      const first = await encode(joinSamples([audio, PADDING]));
      const transcript = await decodeFreely(
        first,
        4 + (TOKENS_PER_SECOND * audio.length) / SAMPLE_RATE,
      );
      const text = tokens.toText(transcript.tokens);
      const { complete, vocabulary } = await judge(text);
      if (!vocabulary.length) return { heard: { text }, complete };

      async function again() {
        const heard = await readAgain(first, transcript, vocabulary, tokens);
        return { heard, complete: !heard.doubted && (await judge(heard.text)).complete };
      }
      return { heard: { text }, complete, again };
    },
  };
}
