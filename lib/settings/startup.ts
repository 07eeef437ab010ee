import { relative } from "node:path";
import { envSchema, type Env } from "./schema";
import { unreadVariables } from "./unread";
import { findRoutesFile } from "../navai/pages";

const OUR_PREFIXES = /^(AUTH|NEXTAUTH|NAVAI|OPENAI_REALTIME)_/i;
const SETTINGS = Object.keys(envSchema.shape);
/** Auth.js's guides ask for it, and here it is always on. */
const HARMLESS = { AUTH_TRUST_HOST: undefined };

/** Settings that are valid, but unlikely to do what their owner wants. */
export function warningsFor(env: Env, source: Record<string, string | undefined>): string[] {
  const development = source.NODE_ENV === "development";
  const hasProvider = env.AUTH_GITHUB_ID ?? env.AUTH_GOOGLE_ID ?? env.AUTH_OIDC_ID;
  const paid = !development && env.OPENAI_API_KEY;
  const [wanted, built] = [env.NAVAI_ROUTES_FILE, source.BUILD_ROUTES_FILE];
  const warnings = [
    ...unreadVariables({ ...source, ...HARMLESS }, OUR_PREFIXES, SETTINGS),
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
