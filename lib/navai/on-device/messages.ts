import type { Heard } from "./listener";

export type Written = "yes" | "casual" | "no";

/** The answer that an open question waits for. */
export type Expected =
  /** A yes or a no. `written` is what the text would count as, if the sound bears it out. */
  | { kind: "verdict"; written?: Written }
  /** One of `values`, though the text is none of them. */
  | { kind: "value"; values: string[] };

/** What the assistant makes of a first reading. */
export type Judgement = {
  /** No further word could change the command, so it is safe to act on in mid-pause. */
  complete: boolean;
  /** Page names and commands for controls, for a second reading. Empty when the text needs none. */
  vocabulary: string[];
  /** The text is acted on unless the second reading is sure of another. */
  stands?: boolean;
  expected?: Expected;
};

export type ToWorker =
  | { type: "warm"; folder: string }
  | { type: "start"; folder: string; audio: MessagePort; sampleRate: number }
  | { type: "stop" }
  | { type: "judgement"; judgement: Judgement }
  | { type: "hold"; down: boolean }
  | { type: "forget" }
  | { type: "deafen"; deaf: boolean };

export type FromWorker =
  | { type: "progress"; fraction: number }
  | { type: "ready" }
  /** `startedAt` is the `Date.now()` at which the sound began, which may be well before now. */
  | { type: "speech"; startedAt: number }
  | { type: "judge"; text: string }
  | ({ type: "text" } & Heard)
  | { type: "failed"; reason: string };
