import type { ClientSecretOptions } from "./secret-options";

export type NavaiServerSettings = ClientSecretOptions & {
  /** Models that a request may ask for, besides `defaultModel`. */
  allowedModels?: string[];
  /** Gives guests Realtime, and every function that needs no role. */
  allowGuests?: boolean;
  /** Other sites whose pages may call the handlers, such as "https://app.example.com". */
  corsOrigins?: string[];
  /** How many proxies in front of the server add to X-Forwarded-For. With none, it is ignored. */
  trustedProxies?: number;
  sessionsPerMinute?: number;
  sessionsPerDay?: number;
  /** For all callers together. */
  totalSessionsPerDay?: number;
  functionCallsPerMinute?: number;
};

export const DEFAULTS = {
  baseUrl: "https://api.openai.com/v1",
  model: "gpt-realtime-2.1",
  voice: "marin",
  ttlSeconds: 600,
  sessionsPerMinute: 10,
  sessionsPerDay: 100,
  totalSessionsPerDay: 500,
  functionCallsPerMinute: 120,
} as const;

export const TTL_SECONDS = { min: 10, max: 7200 };

export const VOICES = [
  "alloy",
  "ash",
  "ballad",
  "cedar",
  "coral",
  "echo",
  "marin",
  "sage",
  "shimmer",
  "verse",
] as const;
