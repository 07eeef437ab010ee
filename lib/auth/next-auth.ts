import "server-only";
import NextAuth, { type Account, type Profile, type User } from "next-auth";
import { env } from "@/lib/env";
import { BASE_PATH, publicPath } from "@/lib/pages/address";
import { providers } from "./providers";
import { secret, SESSION_SECONDS, toUser } from "./user";

// next-auth reads these for itself, so it is handed the tidied values.
delete process.env.NEXTAUTH_URL;
for (const name of ["AUTH_URL", "AUTH_REDIRECT_PROXY_URL"] as const) {
  if (env[name]) process.env[name] = env[name];
  else delete process.env[name];
}

// next-auth's own user id is new at every sign-in, which would reset the user's limits.
const toToken = ({ name, email }: User, account: Account, profile?: Profile) => ({
  sub: `${account.provider}:${account.providerAccountId}`,
  name,
  email,
  hd: profile?.hd,
});

export const { handlers, signIn, signOut } = NextAuth({
  secret,
  providers,
  basePath: `${BASE_PATH}/api/auth`,
  // A forged Host misleads only its sender: providers return to registered addresses alone.
  trustHost: true,
  session: { strategy: "jwt", maxAge: SESSION_SECONDS },
  pages: { signIn: publicPath("/sign-in"), error: publicPath("/sign-in") },
  callbacks: {
    signIn: ({ user, account, profile }) => !!account && !!toUser(toToken(user, account, profile)),
    jwt: ({ token, user, account, profile }) => (account ? toToken(user, account, profile) : token),
  },
});
