import { closeUpOf } from "./close-up";
import type { Ears, Heard, Reading, Sound } from "./listener";
import type { Judgement } from "./messages";
import type { Step } from "./moonshine";
import { readAgain } from "./second-reading";
import { takeOf, type Hearing, type Take } from "./take";
import type { Tokens } from "./tokens";
import { findValue } from "./value";
import { checkVerdict } from "./verdict";

export type Judge = (text: string) => Promise<Judgement>;

const SHORTEST_WORD_MS = 96;
const SHORTEST_TALK_MS = 320;
const NOTHING: Heard = { text: "" };

/** The model writes words for any sound, but for noise it is unsure of them, as the detector is. */
function seemsInvented(isFaint: boolean, score: number, speechScore: number): boolean {
  return isFaint ? score < -2 : score < -6 && speechScore < -2;
}

/** Reads a stretch of speech, and then listens closer for whatever `judge` says could be meant. */
export function createReader(
  encode: (audio: Float32Array) => Promise<Step>,
  tokens: Tokens,
  judge: Judge,
): Ears["read"] {
  const takes = new WeakMap<Float32Array, Take>();

  async function take(audio: Float32Array): Promise<Take> {
    const taken = takes.get(audio) ?? (await takeOf(audio, encode, tokens));
    takes.set(audio, taken);
    return taken;
  }

  async function listenCloser(hearing: Hearing, judgement: Judgement): Promise<Reading> {
    const { sound, transcript } = hearing;
    const { expected, vocabulary, complete } = judgement;
    const asWritten = hearing.isInvented ? NOTHING : { text: transcript.text };
    const isTalk = sound.clearMs >= SHORTEST_TALK_MS;

    if (expected?.kind === "verdict") {
      const answer = await checkVerdict(hearing, expected.written);
      if (!answer) return { heard: asWritten, complete, isTalk };
      // A "yeah" that was let pass is one more turn of the talk around it.
      return { heard: answer, complete: false, isTalk: sound.amidTalk && !answer.text };
    }
    const value = expected && (await findValue(hearing, expected.values));
    if (value) return { heard: value, complete: false };
    if (!vocabulary.length) return { heard: asWritten, complete };

    const heard = await readAgain(hearing, vocabulary, tokens);
    if (judgement.stands && (!heard || heard.doubted)) return { heard: asWritten, complete };
    if (heard) return { heard, complete: !heard.doubted && (await judge(heard.text)).complete };
    return { heard: { ...asWritten, doubted: true }, complete: false, isTalk };
  }

  return async (sound) => {
    const whole = await take(sound.audio);
    const transcript = await whole.transcribe();
    const judgement = await judge(transcript.text);
    const isFaint = sound.clearMs < SHORTEST_WORD_MS;
    const isInvented = seemsInvented(isFaint, transcript.score, whole.speechScore);
    const heard = isInvented ? NOTHING : { text: transcript.text };
    if (!judgement.expected && !judgement.vocabulary.length)
      return { heard, complete: judgement.complete && !isInvented };

    const again = (sound: Sound) => {
      const closeUp = closeUpOf(sound.withPause);
      const hearing = { sound, closeUp, whole, transcript, isFaint, isInvented, take };
      return listenCloser(hearing, judgement);
    };
    return { heard, complete: false, again };
  };
}
