import { z } from "zod";
import { DEFAULTS, TTL_SECONDS, VOICES } from "../navai/constants";

/** Dashboards and `docker --env-file` keep the padding and quotes that people type. */
function tidy(value = ""): string | undefined {
  const unquoted = value.trim().replace(/^["“]([^"“”]*)["”]$|^['‘]([^'‘’]*)['’]$/, "$1$2");
  return unquoted.trim() || undefined;
}

// Each message finishes the sentence "It must be …".

const text = z.string().optional();

const token = (what: string) => z.string().regex(/^[!-~]+$/, `${what}, with no spaces`);

const flag = z.stringbool("true or false").optional();

function whole(min: number, max = 1_000_000_000) {
  const error = `a whole number from ${min} to ${max}`;
  const range = z.number(error).min(min, error).max(max, error);
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(range);
}

const listOf = <Item>(item: z.ZodType<Item, string>) =>
  z
    .string()
    .transform((list) => list.split(/[\s,;]+/).flatMap((item) => tidy(item) ?? []))
    .pipe(z.array(item).min(1, "a list separated by commas"))
    .default([]);

const webUrl = (example: string) =>
  z.url({ protocol: /^https?$/, abort: true, error: `a full URL, such as ${example}` });

const origin = webUrl("https://app.example.com")
  .refine((url) => !url.includes("*"), "a full URL with no wildcard")
  .transform((url) => new URL(url).origin);

/** Vercel shows a site's address with no scheme, and NEXTAUTH_URL is often copied from there. */
function withScheme(address: string): string {
  if (address.includes("://")) return address;
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])([:/]|$)/i.test(address);
  return `${isLocal ? "http" : "https"}://${address}`;
}

/** Takes the site's address, its /api/auth or a provider's callback URL, and gives the second. */
const authEndpoint = webUrl("https://app.example.com/api/auth").transform((url) => {
  const { origin, pathname } = new URL(url);
  return `${origin}${pathname.replace(/\/api\/auth(\/.*)?$|\/+$/, "")}/api/auth`;
});

const baseUrl = webUrl(DEFAULTS.baseUrl)
  .transform((url) => new URL(url))
  .refine(
    ({ username, password, search, hash }) => !(username || password || search || hash),
    "a URL with no password or query, since browsers are told it",
  )
  // OpenAI's own host serves nothing outside /v1.
  .transform(({ href }) => (href === "https://api.openai.com/" ? DEFAULTS.baseUrl : href))
  .transform((href) => href.replace(/\/+$/, ""));

const emails = listOf(
  z
    .string()
    .toLowerCase()
    .regex(
      /^([^@<>]*@)?[\p{L}\d-]+(\.[\p{L}\d-]+)+$/u,
      "addresses or domains, such as ana@example.com, example.org",
    )
    .transform((entry) => entry.replace(/^\*?@/, "")),
);

const modelLike = (example: string) =>
  z.string().regex(/^[\w.:/-]+$/, `a model's name, such as ${example}`);
const model = modelLike(DEFAULTS.model);

const proxies = z.union(
  [whole(0, 10), z.stringbool().transform(Number)],
  "true, false or the number of proxies (up to 10)",
);

/** docs/configuration.md explains each variable. */
export const envSchema = z.object({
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

  NAVAI_ROUTES_FILE: text,
  NAVAI_ALLOW_GUESTS: flag,
  NAVAI_ALLOW_FRONTEND_API_KEY: flag,
  NAVAI_ALLOWED_MODELS: listOf(model),
  NAVAI_CORS_ORIGIN: listOf(origin),
  NAVAI_TRUST_PROXY: proxies.optional(),
  NAVAI_SESSIONS_PER_MINUTE: whole(1).default(DEFAULTS.sessionsPerMinute),
  NAVAI_SESSIONS_PER_DAY: whole(1).default(DEFAULTS.sessionsPerDay),
  NAVAI_TOTAL_SESSIONS_PER_DAY: whole(1).default(DEFAULTS.totalSessionsPerDay),
  NAVAI_FUNCTION_CALLS_PER_MINUTE: whole(1).default(DEFAULTS.functionCallsPerMinute),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "a redis:// or rediss:// URL" }).optional(),

  AUTH_SECRET: z.string().min(32, "32 or more random characters (see .env.example)").optional(),
  AUTH_URL: origin.optional(),
  NEXTAUTH_URL: z.string().transform(withScheme).pipe(origin).optional(),
  AUTH_REDIRECT_PROXY_URL: authEndpoint.optional(),
  AUTH_GITHUB_ID: text,
  AUTH_GITHUB_SECRET: text,
  AUTH_GOOGLE_ID: text,
  AUTH_GOOGLE_SECRET: text,
  AUTH_OIDC_ISSUER: webUrl("https://login.example.com").optional(),
  AUTH_OIDC_ID: text,
  AUTH_OIDC_SECRET: text,
  AUTH_OIDC_NAME: z.string().default("single sign-on"),
  AUTH_ALLOWED_EMAILS: emails,
  AUTH_ADMIN_EMAILS: emails,
  AUTH_APP_REDIRECT_URLS: listOf(z.url("URLs that open your app, such as myapp://signed-in")),

  VERCEL: text,
});

/** Variables that are of no use without each other. */
const SET_TOGETHER = [
  ["AUTH_GITHUB_ID", "AUTH_GITHUB_SECRET"],
  ["AUTH_GOOGLE_ID", "AUTH_GOOGLE_SECRET"],
  ["AUTH_OIDC_ISSUER", "AUTH_OIDC_ID", "AUTH_OIDC_SECRET"],
];

export type Env = ReturnType<typeof parseEnv>;

const NEVER_PRINTED = /(KEY|SECRET|REDIS_URL|BASE_URL)$/;

/** Throws one error that names every wrong variable. */
export function parseEnv(source: Record<string, string | undefined>) {
  const given = Object.fromEntries(
    Object.keys(envSchema.shape).map((name) => [name, tidy(source[name])]),
  );
  // The older name counts only in place of the newer, so a stale value beside it stops nothing.
  if (given.AUTH_URL) given.NEXTAUTH_URL = undefined;
  const parsed = envSchema.safeParse(given);

  const problems = (parsed.error?.issues ?? []).map(({ path, message }) => {
    const name = String(path[0]);
    const value = NEVER_PRINTED.test(name) ? "not valid" : JSON.stringify(given[name]);
    return `${name} is ${value}. It must be ${message}.`;
  });
  for (const group of SET_TOGETHER) {
    const present = group.find((name) => given[name]);
    const missing = group.filter((name) => present && !given[name]);
    problems.push(...missing.map((name) => `${name} is empty. It must be set with ${present}.`));
  }

  if (parsed.success && !problems.length) {
    const { NEXTAUTH_URL, ...settings } = parsed.data;
    return { ...settings, AUTH_URL: settings.AUTH_URL ?? NEXTAUTH_URL };
  }
  const lines = [...new Set(problems)].map((problem) => `\n  ${problem}`).join("");
  throw new Error(`[navai] Correct these settings (see docs/configuration.md):${lines}`);
}
