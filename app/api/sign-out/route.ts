import { formHandler } from "@/lib/auth/form";
import { signOut } from "@/lib/auth/next-auth";
import { secret } from "@/lib/auth/user";

export const POST = formHandler(async () => {
  if (secret) await signOut({ redirectTo: "/", redirect: false });
  return "/";
});
