import { redeemCode } from "@/lib/auth/app-token";
import { env } from "@/lib/env";
import { endpoint, readText } from "@/lib/navai/server";
import { toSettings } from "@/lib/settings";

// Takes a form and refuses in OAuth's words, as OAuth client libraries expect.
export const POST = endpoint("POST", toSettings(env), async (request) => {
  const fields = new URLSearchParams(await readText(request));
  const token = await redeemCode(fields.get("code") ?? "", fields.get("code_verifier") ?? "");
  if (token) return Response.json(token);
  const error_description = "The form needs a code under a minute old and its code_verifier.";
  return Response.json({ error: "invalid_grant", error_description }, { status: 400 });
});
