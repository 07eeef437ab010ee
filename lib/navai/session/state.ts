import type { NavaiError } from "../errors";
import type { VoiceState } from "./types";

/** What starting or ending a session resets. */
export const AT_REST = {
  status: "idle",
  activity: "listening",
  capturing: false,
  reconnecting: false,
  progress: null,
  error: null,
  errorCode: null,
  endedBy: null,
  muted: false,
  paused: false,
  talking: false,
  soundBlocked: false,
} satisfies Partial<VoiceState>;

export const NO_QUESTION = {
  choices: [],
  needs: undefined,
  confirmation: null,
  needsClick: false,
} satisfies Partial<VoiceState>;

export const INITIAL_STATE: VoiceState = {
  ...AT_REST,
  ...NO_QUESTION,
  engine: null,
  recogniser: null,
  transcript: [],
  tokens: 0,
  preferences: { pushToTalk: false, quiet: false, speakReplies: false, microphoneId: "" },
};

export const showing = ({ message, code }: NavaiError) => ({ error: message, errorCode: code });

export const NO_ERROR = { error: null, errorCode: null };
