import { chime } from "../audio/chime";
import { createReader } from "../audio/read-aloud";
import { NavaiError } from "../errors";
import { watch } from "../store";
import type { EngineContext } from "./engine";
import type { VoiceState } from "./types";

/** What a recogniser heard. */
export type Speech = {
  text: string;
  /** The `Date.now()` at which the sound began. */
  beganAt: number;
  /** It may have been misheard. `rivals` are the other readings, likeliest first. */
  doubted?: boolean;
  rivals?: string[];
};

/**
 * The turns of a session with no model: recognised speech goes to the assistant, and its replies
 * are read aloud. `onAudible` brackets the time in which the microphone could hear them.
 */
export function createDialogue(
  { signal, store, assistant, drop }: EngineContext,
  language: string,
  onAudible: (audible: boolean) => void,
) {
  const lastEntry = () => store.get().transcript.at(-1);
  const now = { speaking: false, hearing: false, openTurns: 0 };
  let questionShownAt = store.get().confirmation ? Date.now() : 0;

  function update(change: Partial<typeof now> = {}) {
    const { speaking, hearing, openTurns } = Object.assign(now, change);
    if (signal.aborted) return;
    // A turn that waits for a yes or no is waiting for the visitor.
    const thinking = openTurns > 0 && store.get().confirmation === null;
    const otherwise = thinking ? "thinking" : "listening";
    store.set({ activity: speaking ? "speaking" : hearing ? "hearing" : otherwise });
  }

  const reader = createReader(signal, language, (audible) => {
    onAudible(audible);
    update({ speaking: audible });
  });

  function say(text: string | null | undefined) {
    if (text && store.get().preferences.speakReplies) reader.say(text);
  }

  /** Gives the reply, if there is one. */
  async function hear({ text, beganAt, doubted, rivals }: Speech) {
    const ready = await assistant;
    await ready.prepare();
    if (signal.aborted) return undefined;
    const before = lastEntry();
    const early = beganAt <= questionShownAt;
    const isTooEarly = early && ready.answerWith(text, { spoken: true, early });
    const reply = isTooEarly ? undefined : await ready.hear(text, doubted, rivals, early);
    // "Say yes or no" reaches only the transcript.
    const last = lastEntry();
    const askedAgain = store.get().confirmation && last !== before && last?.kind === "assistant";
    if (askedAgain) chime("question");
    return reply ?? (askedAgain ? last.text : undefined);
  }

  function onQuestion(question: string | null) {
    if (question) questionShownAt = Date.now();
    if (question) say(question);
    else reader.stop();
    update();
  }

  const onTalking = (down: boolean) => down && reader.stop();
  watch(store, (state) => state.confirmation, onQuestion, signal);
  const openQuestion = ({ confirmation, needs, choices }: VoiceState) =>
    confirmation ?? needs ?? choices[0];
  watch(store, openQuestion, (asked) => asked && chime("question"), signal);
  watch(store, (state) => state.talking, onTalking, signal);

  return {
    interrupt: reader.stop,
    setHearing: (hearing: boolean) => update({ hearing }),

    /** Ends the visitor's turn, and answers it if it has any words. */
    async take(speech: Speech): Promise<void> {
      update({ hearing: false, openTurns: now.openTurns + 1 });
      try {
        if (speech.text) say(await hear(speech));
      } catch (cause) {
        drop(new NavaiError("unexpected", { cause }));
      }
      update({ openTurns: now.openTurns - 1 });
    },
  };
}
