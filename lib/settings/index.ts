import type { NavaiHandlerOptions } from "../navai/server";
import type { VoiceEnv } from "./voice";

/** The variables as options for `createNavaiHandlers` and `createRealtimeClientSecret`. */
export function toSettings(env: VoiceEnv) {
  return {
    openaiApiKey: env.OPENAI_API_KEY,
    openaiBaseUrl: env.OPENAI_BASE_URL,
    defaultModel: env.OPENAI_REALTIME_MODEL,
    defaultVoice: env.OPENAI_REALTIME_VOICE,
    defaultInstructions: env.OPENAI_REALTIME_INSTRUCTIONS,
    defaultLanguage: env.OPENAI_REALTIME_LANGUAGE,
    defaultVoiceAccent: env.OPENAI_REALTIME_VOICE_ACCENT,
    defaultVoiceTone: env.OPENAI_REALTIME_VOICE_TONE,
    transcriptionModel: env.OPENAI_REALTIME_TRANSCRIPTION_MODEL,
    clientSecretTtlSeconds: env.OPENAI_REALTIME_CLIENT_SECRET_TTL,
    allowApiKeyFromRequest: env.NAVAI_ALLOW_FRONTEND_API_KEY,
    allowedModels: env.NAVAI_ALLOWED_MODELS,
    allowGuests: env.NAVAI_ALLOW_GUESTS ?? process.env.NODE_ENV === "development",
    corsOrigins: env.NAVAI_CORS_ORIGIN,
    trustedProxies: env.NAVAI_TRUST_PROXY ?? (env.VERCEL ? 1 : 0),
    sessionsPerMinute: env.NAVAI_SESSIONS_PER_MINUTE,
    sessionsPerDay: env.NAVAI_SESSIONS_PER_DAY,
    totalSessionsPerDay: env.NAVAI_TOTAL_SESSIONS_PER_DAY,
    functionCallsPerMinute: env.NAVAI_FUNCTION_CALLS_PER_MINUTE,
  } satisfies NavaiHandlerOptions;
}
