import type { Assistant } from "./assistant";
import type { Connection } from "./engine";
import type { Turn } from "./turns";
import type { AssistantHost } from "./types";

type Line = { text: string; turn?: NextTurn; taken?: Promise<unknown> };

/** A turn whose words may have corrected a card, and so `withdrew` its question. */
export type NextTurn = Turn & { withdrew?: string };

type Options = {
  assistant(): Promise<Assistant>;
  connection(): Connection | undefined;
};

/**
 * Takes typed lines in order. A line ends the turn before it, but not a line that still waits for
 * the assistant's script: that one gets its start, as it would have on a faster network.
 */
export function createTyping({ store, turns }: AssistantHost, { assistant, connection }: Options) {
  const waiting: Line[] = [];

  /** Beside a card, the words may yet turn out to be its answer. */
  const nextTurn = () => (store.get().confirmation ? turns.join() : turns.begin());

  async function take(line: Line, ahead: Line | undefined, untilStop: AbortSignal) {
    const card = store.get().confirmation;
    // Even with none ahead: a new page's effects, which may be sending, run before its path is known.
    await ahead?.taken;
    if (ahead) await new Promise((resolve) => setTimeout(resolve));
    if (untilStop.aborted) return;
    let turn: NextTurn = (line.turn = ahead?.turn?.lostPage() ? ahead.turn : nextTurn());

    const ready = await assistant();
    const question = store.get().confirmation;
    const early = question !== card;
    const answerWith = connection()?.answerWith ?? ready.answerWith;
    if (untilStop.aborted || answerWith(line.text, { early })) return;
    if (question && !store.get().confirmation)
      line.turn = turn = { ...turns.begin(), withdrew: question };
    const send = connection()?.send;
    if (send) return { done: send(line.text) };

    await ready.prepare();
    const behind = waiting.slice(waiting.indexOf(line) + 1);
    if (behind.some(({ text }) => ready.takesBack(text))) turns.end();
    return { done: ready.read(line.text, turn) };
  }

  return async function type(text: string, untilStop: AbortSignal): Promise<void> {
    const line: Line = { text };
    const taking = take(line, waiting[waiting.length - 1], untilStop);
    waiting.push(line);
    const leave = () => waiting.splice(waiting.indexOf(line), 1);
    line.taken = taking.then(leave, leave);
    const begun = await taking;
    await begun?.done;
  };
}
