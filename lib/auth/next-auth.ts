import "server-only";
import NextAuth, { type Account, type User } from "next-auth";
import { env } from "@/lib/env";
import { providers } from "./providers";
import { secret, SESSION_SECONDS, toUser } from "./user";

// next-auth reads this one variable for itself, so it is handed the tidied value.
if (env.AUTH_URL) process.env.AUTH_URL = env.AUTH_URL;
else delete process.env.AUTH_URL;

// next-auth's own user id is new at every sign-in, which would reset the user's limits.
const toToken = ({ name, email }: User, account: Account) => ({
  sub: `${account.provider}:${account.providerAccountId}`,
  name,
  email,
});

export const { handlers, signIn, signOut } = NextAuth({
  secret,
  providers,
  // A forged Host misleads only its sender: providers return to registered addresses alone.
  trustHost: true,
  session: { strategy: "jwt", maxAge: SESSION_SECONDS },
  pages: { signIn: "/sign-in", error: "/sign-in" },
  callbacks: {
    signIn: ({ user, account }) => !!account && !!toUser(toToken(user, account)),
    jwt: ({ token, user, account }) => (account ? toToken(user, account) : token),
  },
});
