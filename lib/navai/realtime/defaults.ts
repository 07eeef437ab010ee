export const DEFAULT_MODEL = "gpt-realtime-2.1";

/** The SDK's own default, gpt-4o-mini-transcribe, shuts down on 2027-02-26. */
export const DEFAULT_TRANSCRIPTION_MODEL = "gpt-transcribe";

export const CONNECT_TIMEOUT_MS = 15_000;
