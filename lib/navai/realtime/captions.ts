import { record } from "../session/transcript";
import type { VoiceState } from "../session/types";
import type { Store } from "../store";
import type { ServerEvent } from "./events";

/** Turns the service's transcripts into captions. */
export function caption(store: Store<VoiceState>, event: ServerEvent): void {
  const { type, item_id: id, delta = "", transcript, text } = event;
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
      return record(store, { id, kind: "user", text: transcript?.trim() ?? "" });
    case "response.output_audio_transcript.delta":
    case "response.output_text.delta":
    case "response.output_audio_transcript.done":
    case "response.output_text.done":
      return record(store, { id, kind: "assistant", text: transcript ?? text ?? soFar + delta });
  }
}
