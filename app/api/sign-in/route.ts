import { formHandler, localPath } from "@/lib/auth/form";
import { signIn } from "@/lib/auth/next-auth";
import { canSignIn } from "@/lib/auth/user";
import { publicPath } from "@/lib/pages/address";

export const POST = formHandler(async (fields) => {
  if (!canSignIn) return "/sign-in";
  const callbackUrl = localPath(fields.get("callbackUrl"));
  const [provider, account] = fields.get("provider")?.split(":") ?? [];
  // next-auth has logged the cause, such as a provider that cannot be reached.
  return signIn(provider, { account, redirectTo: publicPath(callbackUrl), redirect: false }).catch(
    () => `/sign-in?${new URLSearchParams({ error: "Configuration", callbackUrl })}`,
  );
});
