export const DEFAULT_MODEL = "gpt-realtime-2.1";

export const DEFAULT_TRANSCRIPTION_MODEL = "gpt-transcribe";

export const CONNECT_TIMEOUT_MS = 15_000;
