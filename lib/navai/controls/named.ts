import { textsOf, wordsOf } from "../text/words";
import type { VoiceState } from "../session/types";
import type { Store } from "../store";
import { lexiconFor } from "../understanding/lexicon";
import { readNumber, readOrdinal } from "../understanding/numbers";
import type { Control } from "../understanding/on-page/types";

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
  const heard = words(said);
  const lexicon = lexiconFor(heard);
  const numbers = heard.flatMap((word, at) => [word, `${word} ${heard[at + 1]}`]);
  const isNumber = (text: string) => Number(readNumber(text, { lexicon })) === control.number;
  const isPlace = (place?: number) =>
    !!place && heard.some((word) => readOrdinal(word, lexicon) === place);
  if (numbers.some(isNumber) || isPlace(control.number)) return true;

  const isNamed = mentions(said, control.name);
  if (isPlace(control.position)) return isNamed || control.kind === "link";
  const twins = all.filter(
    ({ id, kind, name }) => id !== control.id && kind === control.kind && name === control.name,
  );
  const tellsApart = (text: string) =>
    mentions(said, text) && twins.every(({ context }) => !context?.includes(text));
  return isNamed && (!twins.length || (control.context ?? []).some(tellsApart));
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
