import type { VoiceState } from "../session/types";
import { until, type Store } from "../store";

/** The service's transcript of the visitor often arrives after the model's tool call. */
const FIRST_WORDS_MS = 3000;
const MORE_WORDS_MS = 400;

/** Gives the id of the visitor's last turn if its words pass the test, once they have arrived. */
export async function turnThatSays(store: Store<VoiceState>, test: (said: string) => boolean) {
  const turn = store.get().transcript.findLast(({ kind }) => kind === "user")?.id;
  if (!turn) return undefined;
  function soFar() {
    const entry = store.get().transcript.find(({ id }) => id === turn);
    return entry?.kind === "user" ? entry.text : "";
  }

  for (let said = soFar(); !test(said); said = soFar()) {
    await until(store, () => soFar() !== said, said ? MORE_WORDS_MS : FIRST_WORDS_MS);
    if (soFar() === said) return undefined;
  }
  return turn;
}
