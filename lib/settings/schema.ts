import { z } from "zod";
import { givenIn, listOf, origin, parseGiven, text, webUrl, type Variables } from "./fields";
import { voiceSchema } from "./voice";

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

/** docs/configuration.md explains each variable. */
export const envSchema = voiceSchema.extend({
  NAVAI_ROUTES_FILE: text,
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
});

/** Variables that are of no use without each other. */
const SET_TOGETHER = [
  ["AUTH_GITHUB_ID", "AUTH_GITHUB_SECRET"],
  ["AUTH_GOOGLE_ID", "AUTH_GOOGLE_SECRET"],
  ["AUTH_OIDC_ISSUER", "AUTH_OIDC_ID", "AUTH_OIDC_SECRET"],
];

export type Env = ReturnType<typeof parseEnv>;

/** Throws one error that names every wrong variable. */
export function parseEnv(source: Variables) {
  const given = givenIn(source, envSchema);
  // The older name counts only in place of the newer, so a stale value beside it stops nothing.
  if (given.AUTH_URL) given.NEXTAUTH_URL = undefined;

  const others = SET_TOGETHER.flatMap((group) => {
    const present = group.find((name) => given[name]);
    const missing = group.filter((name) => present && !given[name]);
    return missing.map((name) => `${name} is empty. It must be set with ${present}.`);
  });
  const { NEXTAUTH_URL, ...settings } = parseGiven(envSchema, given, { docs: "docs", others });
  return { ...settings, AUTH_URL: settings.AUTH_URL ?? NEXTAUTH_URL };
}
