import { textsOf, wordsOf } from "../routes/words";
import type { Assistant } from "../session/assistant";
import { record } from "../session/transcript";
import type { EngineContext } from "../session/types";
import { watch } from "../store";
import type { ServerEvent } from "./events";

const spaced = (text: string) => ` ${textsOf(wordsOf(text)).join(" ")} `;

/** Turns the service's transcripts into captions, and the visitor's spoken yes into an answer. */
export function createCaptions({ store, signal }: EngineContext, assistant: Assistant) {
  // Transcripts come late. A yes that began before the question appeared does not answer it.
  let saidBeforeQuestion: string[] = [];
  // With push-to-talk, speech gets its id only once it is over.
  let askedInMidSpeech = false;
  function noteQuestion(question: string | null) {
    const { transcript, activity } = store.get();
    saidBeforeQuestion = transcript.map(({ id }) => id);
    askedInMidSpeech = question !== null && activity === "hearing";
  }
  watch(store, (state) => state.confirmation, noteQuestion, signal);

  // A loudspeaker can carry the assistant's own "Sure" back into the microphone.
  const saidOverAssistant = new Set<string>();
  let assistantSaid = "";

  function isVisitorsAnswer(id: string, text: string) {
    const isEcho = saidOverAssistant.delete(id) && spaced(assistantSaid).includes(spaced(text));
    return !isEcho && !saidBeforeQuestion.includes(id);
  }

  return ({ type, item_id: id, delta = "", transcript, text }: ServerEvent) => {
    if (!id) return;
    const known = store.get().transcript.find((entry) => entry.id === id);
    const soFar = known && known.kind !== "action" ? known.text : "";

    if (type === "input_audio_buffer.speech_started" && store.get().activity === "speaking") {
      saidOverAssistant.add(id);
    }
    if (type === "input_audio_buffer.committed" && askedInMidSpeech) {
      saidBeforeQuestion.push(id);
      askedInMidSpeech = false;
    }

    switch (type) {
      // An empty entry keeps the visitor's turn ahead of the answer to it.
      case "input_audio_buffer.speech_started":
      case "input_audio_buffer.committed":
      case "conversation.item.input_audio_transcription.delta":
        return record(store, { id, kind: "user", text: soFar + delta });
      case "conversation.item.input_audio_transcription.completed":
        record(store, { id, kind: "user", text: transcript?.trim() ?? "" });
        if (transcript && isVisitorsAnswer(id, transcript)) assistant.answerWith(transcript);
        return;
      case "response.output_audio_transcript.delta":
      case "response.output_text.delta":
      case "response.output_audio_transcript.done":
      case "response.output_text.done":
        assistantSaid = transcript ?? text ?? soFar + delta;
        return record(store, { id, kind: "assistant", text: assistantSaid });
    }
  };
}
