import { toNavaiError } from "../errors";
import { loadRanks } from "../understanding/ranks";
import type { Choice } from "../understanding/types";
import type { createReading, Reading } from "./reading";
import type { Turn } from "./turns";

let script: Promise<typeof import("./reading")> | undefined;

/** The interpreter's script, and beside it the word ranks that it will ask for. */
export function loadReadingScript() {
  void loadRanks();
  return (script ??= import("./reading").catch((cause: unknown) => {
    script = undefined;
    throw toNavaiError(cause, "network");
  }));
}

/** Stands in for `createReading`, whose script it loads when text is first to be read. */
export function readingOnDemand(...given: Parameters<typeof createReading>) {
  const [host, { preparePage }] = given;
  let reading: Reading | undefined;

  /** Loads what reading needs, which `judge` cannot wait for. */
  async function prepare() {
    const seeing = preparePage?.().catch((cause: unknown) => {
      throw toNavaiError(cause, "network");
    });
    const [{ createReading }] = await Promise.all([loadReadingScript(), seeing]);
    reading ??= createReading(...given);
    await reading.prepare();
    return reading;
  }

  return {
    prepare,
    examples: async () => (await prepare()).examples(),
    choose: async (choice: Choice, turn: Turn) => (await prepare()).choose(choice, turn),
    read: async (text: string, turn = host.turns.begin()) => (await prepare()).read(text, turn),

    async hear(...heard: Parameters<Reading["hear"]>) {
      const { running } = host.turns.join();
      const ready = await prepare();
      return running.aborted ? undefined : ready.hear(...heard);
    },

    judge(text: string) {
      if (!reading) throw new Error("Await prepare() before judge().");
      return reading.judge(text);
    },
  };
}
