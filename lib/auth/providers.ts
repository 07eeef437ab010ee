import type { Provider } from "next-auth/providers";
import Credentials from "next-auth/providers/credentials";
import GitHub from "next-auth/providers/github";
import Google from "next-auth/providers/google";
import { z } from "zod";
import { env } from "@/lib/env";
import { isDevelopment } from "./user";

// Each provider gives an `email` only if it has verified the address, since the lists trust it.

const githubEmails = z.array(
  z.object({ email: z.string(), primary: z.boolean(), verified: z.boolean() }),
);

export const github = () =>
  GitHub({
    clientId: env.AUTH_GITHUB_ID,
    clientSecret: env.AUTH_GITHUB_SECRET,
    // The profile does not say whether its address is verified. This list does.
    async profile({ id, name, login }, { access_token }) {
      const emails = await getJson("https://api.github.com/user/emails", access_token);
      const address = githubEmails.parse(emails).find((each) => each.primary && each.verified);
      return { id: String(id), name: name ?? login, email: address?.email };
    },
  });

export const google = () =>
  Google({
    clientId: env.AUTH_GOOGLE_ID,
    clientSecret: env.AUTH_GOOGLE_SECRET,
    checks: ["pkce", "state", "nonce"],
    profile: ({ sub, name, email, email_verified }) => {
      return { id: sub, name, email: email_verified === true ? email : undefined };
    },
  });

const openIdConnect = (issuer: string): Provider => ({
  id: "oidc",
  type: "oidc",
  name: env.AUTH_OIDC_NAME,
  issuer,
  clientId: env.AUTH_OIDC_ID,
  clientSecret: env.AUTH_OIDC_SECRET,
  checks: ["pkce", "state", "nonce"],
  async profile(claims, { access_token }) {
    // Some providers keep the address, or the word on it, out of the ID token.
    const more = "email_verified" in claims ? {} : await userInfo(issuer, access_token);
    const { name, email, email_verified } = more.sub === claims.sub ? more : claims;
    // Amazon Cognito sends the flag as a string.
    const verified = String(email_verified) === "true";
    return { id: claims.sub, name: name ?? claims.name, email: verified ? email : undefined };
  },
});

async function userInfo(issuer: string, token?: string) {
  const discovery = `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`;
  const { userinfo_endpoint: url } = await getJson(discovery);
  return url ? getJson(url, token) : {};
}

async function getJson(url: string, token?: string) {
  const response = await fetch(url, {
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    signal: AbortSignal.timeout(10_000),
  });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}

const developmentAccounts = () =>
  Credentials({
    id: "development",
    credentials: { account: {} },
    authorize: ({ account }) =>
      account === "admin" ? { id: "admin", name: "Admin" } : { id: "member", name: "Member" },
  });

export const providers = [
  ...(env.AUTH_GITHUB_ID ? [github()] : []),
  ...(env.AUTH_GOOGLE_ID ? [google()] : []),
  ...(env.AUTH_OIDC_ISSUER ? [openIdConnect(env.AUTH_OIDC_ISSUER)] : []),
  ...(isDevelopment ? [developmentAccounts()] : []),
];
