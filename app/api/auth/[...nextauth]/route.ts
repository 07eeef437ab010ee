import type { NextRequest } from "next/server";
import { handlers } from "@/lib/auth/next-auth";
import { canSignIn } from "@/lib/auth/user";
import { env } from "@/lib/env";

async function handle(request: NextRequest) {
  if (!canSignIn) return Response.json({ error: "Sign-in is off." }, { status: 404 });
  return handlers.GET(env.AUTH_URL ? request : atPublicAddress(request));
}

/** `next start` puts "localhost" in every request's URL, where no provider would send anyone back. */
function atPublicAddress(request: NextRequest): NextRequest {
  const { headers, nextUrl } = request;
  const host = headers.get("x-forwarded-host") ?? headers.get("host") ?? nextUrl.host;
  const url = `${nextUrl.protocol}//${host}${nextUrl.pathname}${nextUrl.search}`;
  // A NextRequest would turn 127.0.0.1 back into "localhost". Only AUTH_URL makes next-auth need one.
  return new Request(url, request) as NextRequest;
}

export { handle as GET, handle as POST };
