import { z } from "zod";
import { DEFAULTS, TTL_SECONDS, VOICES } from "../navai/constants";
import { listOf, origin, text, webUrl } from "./fields";

const token = (what: string) => z.string().regex(/^[!-~]+$/, `${what}, with no spaces`);

const flag = z.stringbool("true or false").optional();

function whole(min: number, max = 1_000_000_000) {
  const error = `a whole number from ${min} to ${max}`;
  const range = z.number(error).min(min, error).max(max, error);
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(range);
}

const baseUrl = webUrl(DEFAULTS.baseUrl)
  .transform((url) => new URL(url))
  .refine(
    ({ username, password, search, hash }) => !(username || password || search || hash),
    "a URL with no password or query, since browsers are told it",
  )
  // OpenAI's own host serves nothing outside /v1.
  .transform(({ href }) => (href === "https://api.openai.com/" ? DEFAULTS.baseUrl : href))
  .transform((href) => href.replace(/\/+$/, ""));

const modelLike = (example: string) =>
  z.string().regex(/^[\w.:/-]+$/, `a model's name, such as ${example}`);
const model = modelLike(DEFAULTS.model);

const proxies = z.union(
  [whole(0, 10), z.stringbool().transform(Number)],
  "true, false or the number of proxies (up to 10)",
);

/** The variables of the voice itself, which the package reads in another app too. */
export const voiceSchema = z.object({
  OPENAI_API_KEY: token("a key from platform.openai.com/api-keys").optional(),
  OPENAI_BASE_URL: baseUrl.default(DEFAULTS.baseUrl),
  OPENAI_REALTIME_MODEL: model.default(DEFAULTS.model),
  OPENAI_REALTIME_VOICE: z
    .string()
    .toLowerCase()
    .pipe(z.enum(VOICES, `one of ${VOICES.join(", ")}`))
    .default(DEFAULTS.voice),
  OPENAI_REALTIME_TRANSCRIPTION_MODEL: modelLike("gpt-transcribe").optional(),
  OPENAI_REALTIME_INSTRUCTIONS: text,
  OPENAI_REALTIME_LANGUAGE: text,
  OPENAI_REALTIME_VOICE_ACCENT: text,
  OPENAI_REALTIME_VOICE_TONE: text,
  OPENAI_REALTIME_CLIENT_SECRET_TTL: whole(TTL_SECONDS.min, TTL_SECONDS.max).default(
    DEFAULTS.ttlSeconds,
  ),

  NAVAI_ALLOW_GUESTS: flag,
  NAVAI_ALLOW_FRONTEND_API_KEY: flag,
  NAVAI_ALLOWED_MODELS: listOf(model),
  NAVAI_CORS_ORIGIN: listOf(origin),
  NAVAI_TRUST_PROXY: proxies.optional(),
  NAVAI_SESSIONS_PER_MINUTE: whole(1).default(DEFAULTS.sessionsPerMinute),
  NAVAI_SESSIONS_PER_DAY: whole(1).default(DEFAULTS.sessionsPerDay),
  NAVAI_TOTAL_SESSIONS_PER_DAY: whole(1).default(DEFAULTS.totalSessionsPerDay),
  NAVAI_FUNCTION_CALLS_PER_MINUTE: whole(1).default(DEFAULTS.functionCallsPerMinute),

  VERCEL: text,
});

export type VoiceEnv = z.output<typeof voiceSchema>;
