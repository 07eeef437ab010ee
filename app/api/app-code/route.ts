import { appRequest, approveApp } from "@/lib/auth/app-token";
import { formHandler } from "@/lib/auth/form";
import { getUser } from "@/lib/auth/user";
import { parseWith } from "@/lib/navai/server";

export const POST = formHandler(async (fields, request) => {
  const asked = parseWith(appRequest, Object.fromEntries(fields));
  const user = await getUser(request);
  return user ? approveApp(user, asked) : `/sign-in/app?${new URLSearchParams(asked)}`;
});
