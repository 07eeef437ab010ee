import type { Store } from "../store";
import type { TranscriptEntry, VoiceState } from "./types";

const MAX_ENTRIES = 100;
const MAX_TEXT_LENGTH = 2000;

let entries = 0;
export const nextEntryId = () => `entry_${++entries}`;

/** Adds the entry, or replaces the one with its id in place: captions arrive late and in parts. */
export function record(store: Store<VoiceState>, given: TranscriptEntry): void {
  const entry =
    given.kind === "action" ? given : { ...given, text: given.text.slice(0, MAX_TEXT_LENGTH) };
  const { transcript } = store.get();
  store.set({
    transcript: transcript.some(({ id }) => id === entry.id)
      ? transcript.map((old) => (old.id === entry.id ? entry : old))
      : [...transcript, entry].slice(-MAX_ENTRIES),
  });
}
