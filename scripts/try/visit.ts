import type { Ears } from "@/lib/navai/on-device/listener";
import type { Assistant } from "@/lib/navai/session/assistant";
import type { Decision } from "@/lib/navai/understanding/types";
import type { App } from "./app";
import { loadEars, utterancesIn } from "./ears";
import { openRehearsal } from "./rehearsal";
import { readWav } from "./wav";

export type Case = {
  text?: string;
  /** The text is a transcript, and so may be talk in the room. */
  spoken?: boolean;
  /** A recording: a file's path, or 16 kHz samples. */
  wav?: string | Float32Array;
  /** A typed line that comes first. */
  after?: string;
  /** A confirmation is waiting. */
  confirming?: boolean;
  /** The open page's path. */
  from?: string;
  /** The visitor's language, such as `de`. */
  language?: string;
  /** `false` leaves out the recogniser's second reading, for comparison. */
  secondReading?: boolean;
};

export type Outcome = Awaited<ReturnType<typeof visit>>;

// The models load once, and ask whichever assistant is listening.
let judge: Assistant["judge"];
let ears: Promise<Ears> | undefined;

/** One case in a fresh session, as the dock would take it. No page opens and no function runs. */
export async function visit(app: App, given: Case) {
  const { text, spoken, wav, after, confirming, secondReading = true } = given;
  const outcome = { heard: [] as string[], approved: null as boolean | null };
  const decisions: Decision[] = [];

  // First, or a confirmation could time out while the models are copied and opened.
  const loaded = wav && (await (ears ??= loadEars(async (words) => judge(words))));

  const { session, noted } = openRehearsal(app, given, {
    onDecision: (decision) => decisions.push(decision),
    onLoad({ questions, turns }) {
      if (!confirming) return;
      const asking = questions.confirm("Go ahead?", turns.join().signal);
      asking.then((approved) => (outcome.approved = approved)).catch(() => {});
    },
  });
  const assistant = await session.assistant();
  await assistant.prepare();
  judge = (words) => ({ ...assistant.judge(words), ...(!secondReading && { vocabulary: [] }) });

  if (after) await session.send(after);
  Object.assign(noted, { opened: [], ran: [] });
  decisions.length = 0;
  const earlier = session.store.get().transcript;

  if (wav && loaded) {
    const audio = typeof wav === "string" ? readWav(wav) : wav;
    for await (const heard of utterancesIn(loaded, audio)) {
      if (!heard.text) continue;
      outcome.heard.push(heard.text);
      await assistant.hear(heard.text, heard.doubted, heard.rivals);
    }
  } else if (text) {
    outcome.heard.push(text);
    await (spoken ? assistant.hear(text) : session.send(text));
  }

  // An answer reaches the confirmation a moment after it is given.
  await new Promise(setImmediate);
  const { choices, transcript } = session.store.get();
  const replies = transcript.flatMap((entry) =>
    entry.kind === "assistant" && !earlier.includes(entry) ? entry : [],
  );
  const result = {
    ...outcome,
    ...noted,
    offered: choices.flatMap(({ path, call }) => (call ? [] : path)),
    offeredFunctions: choices.flatMap(({ call }) => call ?? []),
    replies: replies.map((reply) => reply.text),
    miss: replies[replies.length - 1]?.miss,
    decisions,
  };
  session.stop();
  return result;
}
