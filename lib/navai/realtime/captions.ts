import type { Assistant } from "../session/assistant";
import { record } from "../session/transcript";
import type { EngineContext } from "../session/types";
import { watch } from "../store";
import type { ServerEvent } from "./events";

/** Turns the service's transcripts into captions, and the visitor's spoken yes into an answer. */
export function createCaptions({ store, signal }: EngineContext, assistant: Assistant) {
  // Transcripts come late. A yes that began before the question appeared does not answer it.
  let saidBeforeQuestion: string[] = [];
  const noteQuestion = () => (saidBeforeQuestion = store.get().transcript.map(({ id }) => id));
  watch(store, (state) => state.confirmation, noteQuestion, signal);

  return ({ type, item_id: id, delta = "", transcript, text }: ServerEvent) => {
    if (!id) return;
    const known = store.get().transcript.find((entry) => entry.id === id);
    const soFar = known && known.kind !== "action" ? known.text : "";

    switch (type) {
      // An empty entry keeps the visitor's turn ahead of the answer to it.
      case "input_audio_buffer.speech_started":
      case "input_audio_buffer.committed":
      case "conversation.item.input_audio_transcription.delta":
        return record(store, { id, kind: "user", text: soFar + delta });
      case "conversation.item.input_audio_transcription.completed":
        record(store, { id, kind: "user", text: transcript?.trim() ?? "" });
        if (transcript && !saidBeforeQuestion.includes(id)) assistant.answerWith(transcript);
        return;
      case "response.output_audio_transcript.delta":
      case "response.output_text.delta":
        return record(store, { id, kind: "assistant", text: soFar + delta });
      case "response.output_audio_transcript.done":
      case "response.output_text.done":
        return record(store, { id, kind: "assistant", text: transcript ?? text ?? soFar });
    }
  };
}
