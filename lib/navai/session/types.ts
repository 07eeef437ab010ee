import type { NavaiErrorCode } from "../errors";
import type { Store } from "../store";
import type { Specialist, ToolResult } from "../tools/types";
import type { Action, Choice, Needs } from "../understanding/types";
import type { VoiceEvent } from "./events";
import type { Questions } from "./questions";
import type { Turns } from "./turns";

export type VoiceStatus = "idle" | "connecting" | "connected" | "error";
export type VoiceEngineName = "realtime" | "on-device";

/** What was said, the name in it if it asked for a page by one, and the nearest page's name. */
export type Miss = { said: string; name?: string; page?: string };

export type TextEntry = {
  id: string;
  kind: "user" | "assistant";
  text: string;
  /** A reply that is shown in passing, and not read aloud. */
  quiet?: boolean;
  /** On a reply to a request that opened nothing. */
  miss?: Miss;
  /** On a reply that tells of something done. */
  did?: Action;
};

export type TranscriptEntry =
  TextEntry | { id: string; kind: "action"; name: string; result: ToolResult };

export type VoicePreferences = {
  pushToTalk: boolean;
  /** A finished command gets no spoken reply, even where the site's `spokenReplies` is on. */
  quiet: boolean;
  /** The on-device engine reads its captions aloud, and a model says what it has done. */
  speakReplies: boolean;
  /** Empty for the system's default. */
  microphoneId: string;
};

export type VoiceState = {
  status: VoiceStatus;
  /** The engine of the current or the last session. */
  engine: VoiceEngineName | null;
  /** Set when the `on-device` engine uses the browser's recogniser. A `remote` one gets the audio. */
  recogniser: "browser" | "remote" | null;
  /** `hearing` while the visitor speaks. */
  activity: "listening" | "hearing" | "thinking" | "speaking";
  /** Speech is being kept, which starts before `connected`. */
  capturing: boolean;
  reconnecting: boolean;
  /** From 0 to 1 while the speech models load. A language pack stays at 0 until it is there. */
  progress: number | null;
  /** With status `error` the session has ended. With any other, one turn failed. */
  error: string | null;
  errorCode: NavaiErrorCode | null;
  /** The limit that ended the last session, or `elsewhere` when another tab took over. */
  endedBy: "idle" | "length" | "elsewhere" | null;
  transcript: TranscriptEntry[];
  /** "Did you mean…" */
  choices: Choice[];
  /** The value that was asked for, as in "Which id for order?" */
  needs: Needs | undefined;
  /** The question that waits for the visitor's yes or no. */
  confirmation: string | null;
  /** That question takes no yes in words, only a click. */
  needsClick: boolean;
  muted: boolean;
  /** The system has taken the microphone or the sound away, as for a phone call. */
  paused: boolean;
  /** The push-to-talk button is down. */
  talking: boolean;
  /** The browser refused to play the assistant's voice until a click. */
  soundBlocked: boolean;
  tokens: number;
  preferences: VoicePreferences;
};

export type AgentSettings = {
  agentName?: string;
  baseInstructions?: string;
  specialists?: Specialist[];
  /** Fixes the site's language, such as `de`. Default: each visitor's own. */
  language?: string;
  /**
   * With no key and a `language` other than English: where the browser cannot recognise speech on
   * the device, lets it send the audio to its maker. Default: false.
   */
  remoteRecognition?: boolean;
  /** Lets the voice work the page's buttons, tabs and fields by their names. Default: false. */
  pageControls?: boolean;
  /** Answers questions from the open page's text, and gives a model `read_page`. Default: false. */
  readPage?: boolean;
  /** Offers the tools to an agent in the browser, through WebMCP. Default: false. */
  webMcp?: boolean;
  /** Ends a session in which nothing was said or done for this long. Default: 120. */
  idleTimeoutSeconds?: number;
  /** Ends any session after this long. Default: 1800. */
  maxSessionSeconds?: number;
  /** A question left unanswered for this long runs nothing. Default: 30. */
  confirmTimeoutSeconds?: number;
  /** The most calls that a model or an agent may make for one request. Default: 20. */
  maxCallsPerTurn?: number;
  /** The model says what a command did. Without this, it ends in a caption and a sound. */
  spokenReplies?: boolean;
  /** With voice off, sends a typed line that the app cannot read to the model. Default: false. */
  typedToModel?: boolean;
  /** Gets each request's outcome and each response's cost. */
  onEvent?(event: VoiceEvent): unknown;
  /** Captions the visitor's speech in a call, unless the server names one. Default: `gpt-transcribe`. */
  transcriptionModel?: string;
  /** Default: `minimal`, for the models that reason. `null` leaves it to the service. */
  reasoningEffort?: "minimal" | "low" | "medium" | "high" | "xhigh" | null;
  /** A longer conversation loses its oldest fifth. Default: 16,000. `null` leaves it to the service. */
  maxHistoryTokens?: number | null;
  /** `near_field` suits a headset, and `null` turns it off. Default: `far_field`. */
  noiseReduction?: "near_field" | "far_field" | null;
  /** How soon a pause counts as the end of the visitor's turn. Default: `high`. */
  eagerness?: "low" | "medium" | "high" | "auto";
  /** Stores Realtime conversations in the OpenAI dashboard. Default: false. */
  tracing?: boolean;
};

/** What an assistant needs of its session. */
export type AssistantHost = {
  store: Store<VoiceState>;
  turns: Turns;
  questions: Questions;
  /** Ends the session, once the assistant has said its last words. */
  stop(): void;
};
