import type { ClientSecret } from "../functions/backend-client";
import type { NavaiRoute } from "../routes/types";
import type { AgentSettings, VoiceState } from "../session/types";
import { DEFAULT_MODEL } from "./defaults";
import { transcriptionsFor } from "./transcription";
import { answersItself } from "./turns";

const REASONS = /^gpt-realtime-[2-9](?!\d)/;
const MAX_HISTORY_TOKENS = 16_000;
/** The history is cut in large steps, since each cut discards the prompt cache. */
const RETENTION_RATIO = 0.8;

export type Circumstances = {
  secret: ClientSecret;
  settings: AgentSettings;
  state: VoiceState;
  routes: NavaiRoute[];
  languages: string[];
};

/**
 * The settings that a call can do without, by their place in a session. Each has the values to try,
 * in order, for as long as the service refuses them. `undefined` sends none.
 */
export function optionalSettings({ secret, settings }: Circumstances): Record<string, unknown[]> {
  const reasons = REASONS.test(secret.model ?? DEFAULT_MODEL);
  const { reasoningEffort: effort = reasons ? "minimal" : null, tracing } = settings;
  const { maxHistoryTokens: tokens = MAX_HISTORY_TOKENS } = settings;
  const truncation = {
    type: "retention_ratio",
    retention_ratio: RETENTION_RATIO,
    token_limits: { post_instructions: tokens },
  };
  return {
    reasoning: effort ? [{ effort }, undefined] : [],
    truncation: tokens === null ? [] : [truncation, undefined],
    tracing: tracing ? ["auto", undefined] : [],
  };
}

/** The same, for a call with a microphone. */
export function audioSettings(given: Circumstances): Record<string, unknown[]> {
  const { secret, settings, state, routes, languages } = given;
  const { noiseReduction = "far_field", eagerness = "high" } = settings;
  const transcriber = secret.transcription_model ?? settings.transcriptionModel;
  const create_response = answersItself(state);
  const detections = [
    { type: "semantic_vad", eagerness, create_response },
    { type: "semantic_vad", create_response },
    { type: "server_vad", create_response },
  ];
  return {
    "audio.input.noise_reduction": noiseReduction ? [{ type: noiseReduction }, undefined] : [],
    "audio.input.transcription": transcriptionsFor(transcriber, languages, routes),
    "audio.input.turn_detection": state.preferences.pushToTalk ? [null] : detections,
  };
}
