import { relative } from "node:path";
import type { Env } from "./env";
import { envSchema } from "./env-schema";
import { findRoutesFile } from "./navai/routes/load";

/** Settings that are valid, but unlikely to do what their owner wants. */
export function warningsFor(env: Env, source: Record<string, string | undefined>): string[] {
  const development = source.NODE_ENV === "development";
  const hasProvider = env.AUTH_GITHUB_ID ?? env.AUTH_GOOGLE_ID ?? env.AUTH_OIDC_ID;
  const paid = !development && env.OPENAI_API_KEY;
  const [wanted, built] = [env.NAVAI_ROUTES_FILE, source.BUILD_ROUTES_FILE];
  const warnings = [
    ...Object.keys(source)
      .filter((name) => /^(NAVAI|OPENAI_REALTIME)_/i.test(name) && !(name in envSchema.shape))
      .map((name) => `${name} is not a setting, so it is ignored. See docs/configuration.md.`),
    !development &&
      wanted &&
      built &&
      !findRoutesFile(relative(".", wanted), [built]) &&
      `This build has the routes and guards of "${built}". Build again to use "${wanted}".`,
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
      "In production nobody can use OPENAI_API_KEY yet. Set up sign-in, or set NAVAI_ALLOW_GUESTS=true.",
    paid &&
      hasProvider &&
      !env.NAVAI_ALLOW_GUESTS &&
      !env.AUTH_ALLOWED_EMAILS.length &&
      "AUTH_ALLOWED_EMAILS is not set, so anyone who can sign in can spend your OpenAI credit.",
  ];
  return warnings.flatMap((warning) => (warning ? `[navai] ${warning}` : []));
}
