import type { NavaiError } from "../errors";
import type { Store } from "../store";
import type { Assistant } from "./assistant";
import type { Circumstances } from "./consent";
import type { VoiceState } from "./types";

/** What an engine gets for one attempt to connect. */
export type EngineContext = {
  /** Aborts when this connection is over, for any reason. Release everything then. */
  signal: AbortSignal;
  store: Store<VoiceState>;
  assistant: Promise<Assistant>;
  /** Reports that a working connection broke. The session reconnects if that can help. */
  drop(error: NavaiError): void;
};

export type Connection = {
  /** Takes typed text. Without it, typed text goes to the interpreter. */
  send?(text: string): void;
  /** Takes typed text as the answer to a confirmation, where a model may have asked too. */
  answerWith?(text: string, how: Circumstances): boolean;
  interrupt(): void;
};

/** Resolves once the engine is listening. */
export type Engine = (context: EngineContext) => Promise<Connection>;
