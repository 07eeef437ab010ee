import { NextRequest } from "next/server";
import { handlers } from "@/lib/auth/next-auth";
import { canSignIn } from "@/lib/auth/user";
import { env } from "@/lib/env";
import { BASE_PATH } from "@/lib/pages/address";

async function handle(request: NextRequest) {
  if (!canSignIn) return Response.json({ error: "Sign-in is off." }, { status: 404 });
  return handlers.GET(atPublicAddress(request));
}

/** `next start` gives a handler "localhost" and no base path, where no provider would send anyone. */
function atPublicAddress(request: NextRequest): NextRequest {
  const { headers, nextUrl } = request;
  const host = headers.get("x-forwarded-host") ?? headers.get("host") ?? nextUrl.host;
  const origin = env.AUTH_URL ?? `${nextUrl.protocol}//${host}`;
  const url = new URL(BASE_PATH + nextUrl.pathname + nextUrl.search, origin);
  // A NextRequest would turn 127.0.0.1 back into "localhost". Only AUTH_URL makes next-auth need one.
  return env.AUTH_URL ? new NextRequest(url, request) : (new Request(url, request) as NextRequest);
}

export { handle as GET, handle as POST };
