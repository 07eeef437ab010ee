// How a phone app gets a bearer token: OAuth's code flow with PKCE (RFC 7636), with nothing stored.
import { createHash } from "node:crypto";
import { decode, encode } from "next-auth/jwt";
import { z } from "zod";
import { env } from "@/lib/env";
import { secret, SESSION_SECONDS, toUser, type SignedInUser } from "./user";

// The salts keep the two apart: a code is no token, and a token reads like a session cookie.
const CODE = { salt: "app-code", maxAge: 60 };
const TOKEN = { salt: "authjs.session-token", maxAge: SESSION_SECONDS };

export const appRequest = z.object({
  redirect_uri: z
    .string()
    .refine((url) => env.AUTH_APP_REDIRECT_URLS.includes(url), "Not in AUTH_APP_REDIRECT_URLS"),
  code_challenge: z.string().regex(/^[\w-]{43}$/, "Expected a SHA-256 hash in base64url"),
  state: z.string().max(500).default(""),
});

/** The address that hands the app a code, which is worthless to any other app that catches it. */
export async function approveApp(user: SignedInUser, request: z.infer<typeof appRequest>) {
  const token = {
    sub: user.id,
    name: user.name,
    email: user.email,
    hd: user.hd,
    challenge: request.code_challenge,
  };
  const url = new URL(request.redirect_uri);
  url.searchParams.set("code", await encode({ ...CODE, secret, token }));
  if (request.state) url.searchParams.set("state", request.state);
  return url.href;
}

export async function redeemCode(code: string, verifier: string) {
  const claims = secret && (await decode({ ...CODE, secret, token: code }).catch(() => null));
  const challenge = createHash("sha256").update(verifier).digest("base64url");
  if (!claims || claims.challenge !== challenge || !toUser(claims)) return undefined;
  const { sub, name, email, hd } = claims;
  const access_token = await encode({ ...TOKEN, secret, token: { sub, name, email, hd } });
  return { access_token, token_type: "Bearer", expires_in: TOKEN.maxAge };
}
