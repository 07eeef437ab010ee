import { NextResponse, type NextRequest } from "next/server";
import { getUser } from "@/lib/auth/user";
import type { NavaiUser } from "@/lib/navai/access";
import { mayOpen } from "@/lib/navai/routes/access";
import type { NavaiRoute } from "@/lib/navai/routes/types";
import { routes } from "@/lib/routes";
import { SECURITY_HEADERS } from "@/lib/security-headers";

// Skips built files and the four handlers, and no page whose parameters merely spell the same.
// The handlers check for themselves, and Next.js would read a whole body before calling them.
export const config = {
  matcher:
    "/((?!_next/static/.+\\.\\w+$|navai/(?:status|realtime/client-secret|functions(?:/execute)?)$).*)",
};

/** Open even when the route list guards "/", or nobody could sign in. */
const ALWAYS_OPEN = /^\/(sign-in(\/app)?|api\/(auth\/[\w/-]+|sign-(in|out)|app-(code|token)))$/;

/** The names under which Next.js serves a page's data. */
const DATA_SUFFIX = /(\.segments\/.*|(\.prefetch)?\.rsc)$/;

/** Set by next.config.ts when NAVAI_ROUTES_FILE fails: the pages that it may have guarded. */
const closedPages: NavaiRoute[] = JSON.parse(process.env.BUILD_CLOSED_PAGES ?? "[]");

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
  // Both must pass, since what looks like a suffix can also be the value of a parameter.
  const isOpen = (user: NavaiUser | null, list = routes) =>
    [page, pathname].every((path) => ALWAYS_OPEN.test(path) || mayOpen(path, user, list));

  if (!isOpen(null, closedPages)) {
    return new NextResponse("This page is closed until the routes file loads.", { status: 503 });
  }
  if (isOpen(null)) return NextResponse.next();

  const signIn = new URL("/sign-in", request.url);
  signIn.searchParams.set("callbackUrl", page + search);
  const allowed = isOpen(await getUser(request));
  const response = allowed ? NextResponse.next() : NextResponse.redirect(signIn);
  // A guarded page may be static, and a shared cache must not hand it to the next visitor.
  response.headers.set("Cache-Control", "private, no-store");
  return response;
}
