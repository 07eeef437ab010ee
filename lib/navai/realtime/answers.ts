import { after, onAbort } from "../abort";
import type { Assistant } from "../session/assistant";
import type { Circumstances } from "../session/consent";
import type { EngineContext } from "../session/engine";
import { watch } from "../store";
import type { ServerEvent } from "./events";
import { followModelWords } from "./model-words";

/** How long the service may take to report speech that has begun. */
const DETECTION_MS = 1000;
/** A model that misread the question this often will go on doing so. */
const MAX_READ_OUTS = 2;

type Options = {
  /** Has the model read the card's question aloud. A call in text has no use for that. */
  readOut?(question: string): void;
  /** Spoken words have settled nothing, and the card still waits. */
  onAskedAgain(): void;
  /** Spoken words have taken the card away, and are a request of their own. */
  onCorrection(text: string): void;
  /** Whether the microphone hears something right now, where that can be known. */
  isLoud?(): boolean;
};

/** Decides which of the visitor's words in a call may answer a waiting confirmation. */
export function createAnswers(context: EngineContext, assistant: Assistant, options: Options) {
  const { store, signal } = context;
  const model = followModelWords(context);
  /** Changes whenever a card comes or goes. */
  let card = 0;
  /** Speech that is reported before this time may have begun before the card. */
  let unsureUntil = 0;
  let readOuts = 0;

  const demandClick = () => store.get().confirmation && store.set({ needsClick: true });

  function onCard(question: string | null) {
    card++;
    readOuts = 0;
    unsureUntil = options.isLoud?.() ? Date.now() + DETECTION_MS : 0;
    if (!options.readOut && model.rivalsCard()) demandClick();
    if (question) options.readOut?.(question);
  }

  // Transcripts come late, so each is judged by how things stood when its speech began.
  const noteStart = () => ({
    card,
    doubted: model.rivalsCard() || Date.now() < unsureUntil,
    // A loudspeaker can carry the assistant's own "yes" back into the microphone.
    overModel: model.isAudible(),
  });
  type Start = ReturnType<typeof noteStart>;
  const starts = new Map<string, Start>();
  let latestId: string | undefined;
  // With push-to-talk, speech gets its id only after the release, and perhaps the next press.
  let pressed: Start | undefined;
  let released: Start | undefined;

  function onHearing(hearing: boolean) {
    if (hearing) pressed = noteStart();
    else released = pressed;
  }

  function answerWith(text: string, how: Circumstances = {}): boolean {
    const rivalled = model.rivalsCard();
    if (rivalled && readOuts >= MAX_READ_OUTS) demandClick();
    const { confirmation: question, needsClick } = store.get();
    if (!question) return false;
    const isAnswer = assistant.answerWith(text, { ...how, doubted: how.doubted || rivalled });
    const stillWaits = store.get().confirmation !== null;
    if (how.spoken && !stillWaits && !isAnswer) options.onCorrection(text);
    if (how.spoken && stillWaits && !how.early && text.trim()) {
      // The model stays silent while a card waits, so nothing else would reply.
      if (!isAnswer) assistant.askAgain();
      options.onAskedAgain();
    }
    if (isAnswer && rivalled && !needsClick && !how.early) {
      const asked = card;
      readOuts++;
      // After a moment, by which time a no has taken the card away.
      after(0, signal, () => card === asked && options.readOut?.(question));
    }
    return isAnswer;
  }

  function onTranscript(id: string, text: string) {
    const start = starts.get(id);
    starts.delete(id);
    if (start?.overModel && model.include(text)) return;
    if (id === latestId && assistant.takesBack(text)) assistant.dropQuestion();
    // A transport that hides when speech began cannot show that it was meant for the card.
    if (!latestId) demandClick();
    // As in "Yes… but make it two", which the service may take for two turns.
    const goesOn = id !== latestId || store.get().activity === "hearing";
    answerWith(text, {
      spoken: true,
      early: start && start.card !== card,
      doubted: !start || start.doubted || goesOn,
    });
  }

  watch(store, (state) => state.confirmation, onCard, signal);
  watch(store, (state) => state.activity === "hearing", onHearing, signal);
  // The card outlives a dropped call, and the next call knows nothing of the rival question.
  onAbort(signal, () => model.rivalsCard() && demandClick());

  return {
    movedOn: model.forgetQuestion,

    typed(text: string, how: Circumstances): boolean {
      const isAnswer = answerWith(text, how);
      if (!isAnswer) model.visitorTyped();
      return isAnswer;
    },

    receive(event: ServerEvent) {
      const { type, item_id: id, transcript } = event;
      model.receive(event);
      if (!id) return;
      if (type === "input_audio_buffer.speech_started") starts.set((latestId = id), noteStart());
      if (type === "input_audio_buffer.committed" && !starts.has(id)) {
        latestId = id;
        if (released) starts.set(id, released);
      }
      if (type === "conversation.item.input_audio_transcription.completed") {
        onTranscript(id, transcript ?? "");
      }
    },
  };
}
