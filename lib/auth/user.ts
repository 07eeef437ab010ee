import { getToken, type JWT } from "next-auth/jwt";
import { env } from "@/lib/env";
import type { NavaiUser } from "@/lib/navai/server";

// Written out, not read from `env`, so that a production build fixes it to false for good.
export const isDevelopment = process.env.NODE_ENV === "development";

// Kept on globalThis because `next dev` loads this module many times.
const shared = globalThis as { developmentSecret?: string };

/** Without AUTH_SECRET, `next dev` makes up one for as long as it runs, and production has none. */
export const secret =
  env.AUTH_SECRET ?? (isDevelopment ? (shared.developmentSecret ??= crypto.randomUUID()) : "");

export const hasProvider = !!(env.AUTH_GITHUB_ID ?? env.AUTH_GOOGLE_ID ?? env.AUTH_OIDC_ID);

export const canSignIn = !!secret && (isDevelopment || hasProvider);

export const SESSION_SECONDS = 7 * 24 * 60 * 60;

/** `hd` is Google's claim of that name: the domain whose organisation manages the account. */
export type SignedInUser = NavaiUser & { hd?: string };

/** The signed-in user, by session cookie or by a phone app's bearer token. */
export async function getUser(req: Pick<Request, "headers">): Promise<SignedInUser | null> {
  if (!secret) return null;
  // The cookie has one name over https and another over http.
  const token =
    (await getToken({ req, secret, secureCookie: true })) ?? (await getToken({ req, secret }));
  return token && toUser(token);
}

/**
 * A token holds an address only if the provider verified it. The lists are applied on every
 * request, so taking someone off one does not wait for their session to end.
 */
export function toUser({ sub: id, name, email, hd }: JWT): SignedInUser | null {
  if (!id) return null;
  const user = {
    id,
    name: name ?? undefined,
    email: email ?? undefined,
    ...(typeof hd === "string" && { hd }),
  };
  if (id.startsWith("development:")) {
    return isDevelopment ? { ...user, roles: id === "development:admin" ? ["admin"] : [] } : null;
  }
  if (env.AUTH_ALLOWED_EMAILS.length && !isListed(user, env.AUTH_ALLOWED_EMAILS)) return null;
  return { ...user, roles: isListed(user, env.AUTH_ADMIN_EMAILS) ? ["admin"] : [] };
}

/** Google gives out these addresses itself, and sends no `hd` for them. */
const GMAIL = ["gmail.com", "googlemail.com"];

const isGoogleAccount = (id: string) =>
  id.startsWith("google:") ||
  (id.startsWith("oidc:") &&
    !!env.AUTH_OIDC_ISSUER &&
    new URL(env.AUTH_OIDC_ISSUER).hostname === "accounts.google.com");

function isListed({ id, email, hd }: Omit<SignedInUser, "roles">, list: string[]): boolean {
  const address = email?.toLowerCase();
  // Whoever once had an address keeps the Google account made with it, so it proves no membership.
  const isMember = (domain: string) =>
    !isGoogleAccount(id) || hd?.toLowerCase() === domain || GMAIL.includes(domain);
  return list.some((entry) =>
    entry.includes("@") ? address === entry : address?.endsWith(`@${entry}`) && isMember(entry),
  );
}
