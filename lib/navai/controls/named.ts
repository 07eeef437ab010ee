import { textsOf, wordsOf } from "../text/words";
import type { VoiceState } from "../session/types";
import type { Store } from "../store";
import type { Control } from "./types";

/** The service's transcript of the visitor often arrives after the model's tool call. */
const FIRST_WORDS_MS = 3000;
const MORE_WORDS_MS = 400;

const words = (text: string) => textsOf(wordsOf(text));

/** Whether `said` holds every word of `text`. */
export function mentions(said: string, text: string): boolean {
  const heard = new Set(words(said));
  const wanted = words(text);
  return wanted.length > 0 && wanted.every((word) => heard.has(word));
}

/** Whether the words pick out this control from all those on the page. */
export function names(said: string, control: Control, all: Control[]): boolean {
  if (control.number && words(said).includes(String(control.number))) return true;
  if (!mentions(said, control.name)) return false;
  const twins = all.filter(
    ({ id, kind, name }) => id !== control.id && kind === control.kind && name === control.name,
  );
  const isOwn = (text: string) => twins.every(({ context }) => !context?.includes(text));
  return (
    !twins.length || (control.context ?? []).some((text) => isOwn(text) && mentions(said, text))
  );
}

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

function until(store: Store<VoiceState>, condition: () => boolean, ms: number): Promise<void> {
  return new Promise((resolve) => {
    const finish = () => {
      clearTimeout(timer);
      unsubscribe();
      resolve();
    };
    const timer = setTimeout(finish, ms);
    const unsubscribe = store.subscribe(() => condition() && finish());
  });
}
