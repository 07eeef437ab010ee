import type { Judgement } from "../interpreter/types";
import type { Heard } from "./listener";

export type ToWorker =
  | { type: "warm"; folder: string }
  | { type: "start"; folder: string; audio: MessagePort; sampleRate: number }
  | { type: "judgement"; judgement: Judgement }
  | { type: "hold"; down: boolean }
  | { type: "forget" }
  | { type: "deafen"; deaf: boolean };

export type FromWorker =
  | { type: "progress"; fraction: number }
  | { type: "ready" }
  | { type: "speech" }
  | { type: "judge"; text: string }
  | ({ type: "text" } & Heard)
  | { type: "failed"; reason: string };
