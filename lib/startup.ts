import type { Env } from "./env";
import { envSchema } from "./env-schema";

/** Settings that are valid, but unlikely to do what their owner wants. */
export function warningsFor(env: Env, source: Record<string, string | undefined>): string[] {
  const development = source.NODE_ENV === "development";
  const hasProvider = env.AUTH_GITHUB_ID ?? env.AUTH_OIDC_ID;
  const paid = !development && env.OPENAI_API_KEY;
  const warnings = [
    ...Object.keys(source)
      .filter((name) => /^(NAVAI|OPENAI_REALTIME)_/i.test(name) && !(name in envSchema.shape))
      .map((name) => `${name} is not a setting, so it is ignored. See docs/configuration.md.`),
    paid &&
      env.VERCEL &&
      !env.REDIS_URL &&
      "REDIS_URL is not set, so each Vercel instance counts for itself and the limits do not hold.",
    !development &&
      hasProvider &&
      !env.AUTH_SECRET &&
      "A sign-in provider is set but AUTH_SECRET is not, so sign-in is off.",
    paid &&
      !env.NAVAI_ALLOW_GUESTS &&
      !hasProvider &&
      "Nobody can use OPENAI_API_KEY yet. Set up sign-in, or set NAVAI_ALLOW_GUESTS=true.",
    paid &&
      hasProvider &&
      !env.NAVAI_ALLOW_GUESTS &&
      !env.AUTH_ALLOWED_EMAILS.length &&
      "AUTH_ALLOWED_EMAILS is not set, so anyone who can sign in can spend your OpenAI credit.",
  ];
  return warnings.flatMap((warning) => (warning ? `[navai] ${warning}` : []));
}
