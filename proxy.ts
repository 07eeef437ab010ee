import { NextResponse, type NextRequest } from "next/server";
import { getUser } from "@/lib/auth/user";
import { mayOpen } from "@/lib/navai/routes/access";
import { routes } from "@/lib/routes";
import { SECURITY_HEADERS } from "@/lib/security-headers";

// The handlers check for themselves, and Next.js would read a whole body before calling them.
export const config = { matcher: "/((?!_next/static/|navai/[a-z/-]+$).*)" };

/** Open even when the route list guards "/", or nobody could sign in. */
const ALWAYS_OPEN = /^\/(sign-in(\/app)?|api\/(auth\/[\w/-]+|sign-(in|out)|app-(code|token)))$/;

/** The names under which Next.js serves a page's data. */
const DATA_SUFFIX = /(\.segments\/.*|(\.prefetch)?\.rsc)$/;

export async function proxy(request: NextRequest) {
  const response = await guard(request);
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.headers.set(name, value);
  return response;
}

async function guard(request: NextRequest): Promise<NextResponse> {
  const { pathname, search } = request.nextUrl;
  try {
    decodeURIComponent(pathname);
  } catch {
    // Next.js would answer 500.
    return new NextResponse("The address has a malformed % escape.", { status: 400 });
  }

  const page = pathname.replace(DATA_SUFFIX, "");
  if (ALWAYS_OPEN.test(page) || mayOpen(page, null, routes)) return NextResponse.next();

  const signIn = new URL("/sign-in", request.url);
  signIn.searchParams.set("callbackUrl", page + search);
  const allowed = mayOpen(page, await getUser(request), routes);
  const response = allowed ? NextResponse.next() : NextResponse.redirect(signIn);
  // A guarded page may be static, and a shared cache must not hand it to the next visitor.
  response.headers.set("Cache-Control", "private, no-store");
  return response;
}
