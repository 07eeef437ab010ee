import { toNavaiError } from "../errors";
import { loadRanks } from "../understanding/ranks";
import type { Choice } from "../understanding/types";
import type { createReading, Reading } from "./reading";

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
  const [host] = given;
  let reading: Reading | undefined;

  async function load() {
    const { createReading } = await loadReadingScript();
    return (reading ??= createReading(...given));
  }

  /** What was asked for before a stop is not done after it. */
  async function unlessStopped<T>(work: (ready: Reading) => Promise<T>) {
    const signal = host.signal();
    const ready = reading ?? (await load());
    return signal.aborted ? undefined : work(ready);
  }

  return {
    /** Loads what reading needs, which `judge` cannot wait for. */
    prepare: async () => (await load()).prepare(),
    examples: async () => (await load()).examples(),
    choose: (choice: Choice) => unlessStopped((ready) => ready.choose(choice)),
    read: (text: string) => unlessStopped((ready) => ready.read(text)),
    hear: (...heard: Parameters<Reading["hear"]>) => unlessStopped((ready) => ready.hear(...heard)),

    judge(text: string) {
      if (!reading) throw new Error("Await prepare() before judge().");
      return reading.judge(text);
    },
  };
}
