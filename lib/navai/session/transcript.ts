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

/** Adds the entry ahead of the visitor's last words, as a late reply to those before them. */
export function recordEarlier(store: Store<VoiceState>, entry: TranscriptEntry): void {
  record(store, entry);
  const transcript = [...store.get().transcript];
  const at = transcript.map(({ kind }) => kind).lastIndexOf("user");
  transcript.splice(Math.max(at, 0), 0, ...transcript.splice(-1));
  store.set({ transcript });
}
