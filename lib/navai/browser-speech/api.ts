// The part of the Web Speech API that is used. TypeScript's own types lack the recogniser.

export type Availability = "unavailable" | "downloadable" | "downloading" | "available";
type PackOptions = { langs: string[]; processLocally: true };

export type Result = ArrayLike<{ transcript: string; confidence: number }> & { isFinal: boolean };

export type EventName = "start" | "speechstart" | "result" | "error" | "end";
export type Listener = (event: { results?: ArrayLike<Result>; error?: string }) => void;

export type Recognition = {
  lang: string;
  interimResults: boolean;
  maxAlternatives: number;
  processLocally?: boolean;
  phrases?: unknown[];
  start(track?: MediaStreamTrack): void;
  stop(): void;
  abort(): void;
  addEventListener(type: EventName, listener: Listener, options: { signal: AbortSignal }): void;
};

export type RecognitionClass = {
  new (): Recognition;
  available?(options: PackOptions): Promise<Availability>;
  install?(options: PackOptions): Promise<boolean>;
};

type Globals = {
  SpeechRecognition?: RecognitionClass;
  webkitSpeechRecognition?: RecognitionClass;
  SpeechRecognitionPhrase?: new (phrase: string, boost: number) => unknown;
};

export function speechApi() {
  const globals = globalThis as Globals;
  return {
    Recognition: globals.SpeechRecognition ?? globals.webkitSpeechRecognition,
    Phrase: globals.SpeechRecognitionPhrase,
  };
}
