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

/** The signed-in user, by session cookie or by a phone app's bearer token. */
export async function getUser(req: Pick<Request, "headers">): Promise<NavaiUser | null> {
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
export function toUser({ sub: id, name, email }: JWT): NavaiUser | null {
  if (!id) return null;
  const user = { id, name: name ?? undefined, email: email ?? undefined };
  if (id.startsWith("development:")) {
    return isDevelopment ? { ...user, roles: id === "development:admin" ? ["admin"] : [] } : null;
  }
  if (env.AUTH_ALLOWED_EMAILS.length && !isListed(user.email, env.AUTH_ALLOWED_EMAILS)) return null;
  return { ...user, roles: isListed(user.email, env.AUTH_ADMIN_EMAILS) ? ["admin"] : [] };
}

function isListed(email: string | undefined, list: string[]): boolean {
  const address = email?.toLowerCase();
  return list.some((entry) =>
    entry.includes("@") ? address === entry : address?.endsWith(`@${entry}`),
  );
}
