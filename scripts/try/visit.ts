import { agent } from "@/ai/agent";
import type { NavaiFunctionDefinition } from "@/lib/navai/functions/types";
import type { Ears } from "@/lib/navai/on-device/listener";
import { createAssistant, type Assistant } from "@/lib/navai/session/assistant";
import { page } from "@/lib/navai/session/page";
import { createVoiceSession } from "@/lib/navai/session/session";
import type { Decision } from "@/lib/navai/understanding/types";
import { browserFunctions } from "@/lib/navai/web/built-ins";
import type { App } from "./app";
import { loadEars, utterancesIn } from "./ears";
import { searching } from "./lookups";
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
  const { text, spoken, wav, after, confirming, from, secondReading = true } = given;
  const outcome = {
    heard: [] as string[],
    opened: [] as string[],
    approved: null as boolean | null,
    ran: [] as { name: string; payload: unknown }[],
  };
  const decisions: Decision[] = [];
  page.set({ path: from ?? null });
  const onlyNoted = (definition: NavaiFunctionDefinition): NavaiFunctionDefinition => ({
    ...definition,
    question: undefined,
    async run(payload) {
      await definition.check?.(payload);
      outcome.ran.push({ name: definition.name, payload });
    },
  });
  const platformFunctions = browserFunctions().map(onlyNoted);

  // First, or a confirmation could time out while the models are copied and opened.
  const loaded = wav && (await (ears ??= loadEars(async (words) => judge(words))));

  const session = createVoiceSession({
    settings: () => agent,
    async loadAssistant(host) {
      if (confirming) {
        const asking = host.questions.confirm("Go ahead?", host.turns.join().signal);
        void asking.then((approved) => (outcome.approved = approved));
      }
      const assistant = createAssistant(host, {
        ...agent,
        user: app.user,
        routes: () => app.routes,
        navigate(path) {
          outcome.opened.push(path);
          page.set({ path: path.replace(/[?#].*/, "") });
        },
        clientFunctions: app.functions.map(onlyNoted),
        platformFunctions,
        lookups: app.lookups,
        executeBackendFunction: searching(app.lookups, app.user),
        current: () => ({ language: agent.language ?? given.language }),
        onDecision: (decision) => decisions.push(decision),
      });
      return { assistant };
    },
  });
  const assistant = await session.assistant();
  await assistant.prepare();
  judge = (words) => ({ ...assistant.judge(words), ...(!secondReading && { vocabulary: [] }) });

  if (after) await session.send(after);
  Object.assign(outcome, { opened: [], ran: [] });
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
    offered: choices.flatMap(({ path, call }) => (call ? [] : path)),
    offeredFunctions: choices.flatMap(({ call }) => call ?? []),
    replies: replies.map((reply) => reply.text),
    miss: replies[replies.length - 1]?.miss,
    decisions,
  };
  session.stop();
  return result;
}
