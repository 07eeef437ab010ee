import type { RealtimeSessionOptions } from "@openai/agents/realtime";
import type { ClientSecret } from "../functions/backend-client";
import type { NavaiRoute } from "../routes/types";
import type { AgentSettings, VoiceState } from "../session/types";
import { DEFAULT_MODEL } from "./defaults";
import { transcriptionFor } from "./transcription";
import { turnDetection } from "./turns";

/** The SDK overwrites what was minted, so the secret's settings are given to it again. */
export function sessionOptions(
  transport: RealtimeSessionOptions["transport"],
  secret: ClientSecret,
  settings: AgentSettings,
  state: () => VoiceState,
  routes: () => NavaiRoute[],
): Partial<RealtimeSessionOptions> {
  return {
    transport,
    model: secret.model ?? DEFAULT_MODEL,
    tracingDisabled: !settings.tracing,
    // The SDK reads this for every update it sends.
    get config() {
      const transcription = transcriptionFor(secret, settings, routes());
      const input = { transcription, turnDetection: turnDetection(state()) };
      return { audio: { input, output: { voice: secret.voice } } };
    },
  };
}
