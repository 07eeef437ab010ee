import { NextResponse, type NextRequest } from "next/server";
import { getUser } from "@/lib/auth/user";
import { mayOpen, type NavaiRoute, type NavaiUser } from "@/lib/navai/pages";
import { MODEL_SIZES, MODELS_VERSION, RUNTIME_SCRIPT } from "@/lib/navai/constants";
import { publicPath, REFUSED_HEADER, STARTER_PATH } from "@/lib/pages/address";
import { isRefused } from "@/lib/pages/refused";
import { routes } from "@/lib/routes";
import { SECURITY_HEADERS } from "@/lib/security/headers";

// Skips built files and the four handlers, and no page whose parameters merely spell the same.
// The handlers check for themselves, and Next.js would read a whole body before calling them.
export const config = {
  matcher: [
    // Under a base path, the pattern below needs a slash after it.
    "/",
    "/((?!_next/static/.+\\.\\w+$|navai/(?:status|realtime/client-secret|functions(?:/execute)?)/?$).*)",
  ],
};

/** Open even when the route list guards "/", or nobody could sign in. */
const SIGN_IN = /^\/(sign-in(\/app)?|api\/(auth\/[\w/-]+|sign-(in|out)|app-(code|token)))\/?$/;

/** What open pages need, and what a guard on /[org] would otherwise take for its own. */
const OWN_FILES = [
  "/icon.svg",
  "/sitemap.xml",
  ...[RUNTIME_SCRIPT, ...Object.keys(MODEL_SIZES).map((name) => `${name}.gz`)].map(
    (name) => `/models/${MODELS_VERSION}/${name}`,
  ),
];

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
    // A starter page is guarded at its listed path, so it answers to no other.
    if (decodeURIComponent(pathname).toLowerCase().startsWith(`${STARTER_PATH}/`)) {
      return new NextResponse("Not found.", { status: 404 });
    }
  } catch {
    // Next.js would answer 500.
    return new NextResponse("The address has a malformed % escape.", { status: 400 });
  }
  if (OWN_FILES.includes(pathname)) return NextResponse.next();

  const page = pathname.replace(DATA_SUFFIX, "");
  // Both must pass, since what looks like a suffix can also be the value of a parameter.
  const isOpen = (user: NavaiUser | null, list = routes) =>
    [page, pathname].every((path) => SIGN_IN.test(path) || mayOpen(path + search, user, list));

  if (!isOpen(null, closedPages)) {
    return new NextResponse("This page is closed until the routes file loads.", { status: 503 });
  }
  if (isOpen(null)) return pass(request, page);

  const signIn = new URL(publicPath("/sign-in"), request.url);
  signIn.searchParams.set("callbackUrl", page + search);
  const allowed = isOpen(await getUser(request));
  const response = allowed ? await pass(request, page) : NextResponse.redirect(signIn);
  // A guarded page may be static, and a shared cache must not hand it to the next visitor.
  response.headers.set("Cache-Control", "private, no-store");
  return response;
}

/** Lets the request through, marked for a 404 if a parameter fails its schema. */
async function pass(request: NextRequest, page: string): Promise<NextResponse> {
  if (!(await isRefused(page))) return NextResponse.next();
  const headers = new Headers(request.headers);
  headers.set(REFUSED_HEADER, "1");
  return NextResponse.next({ request: { headers } });
}
