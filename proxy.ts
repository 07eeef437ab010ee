import { NextResponse, type NextRequest } from "next/server";
import { getUser } from "@/lib/auth/user";
import { gateFor, type NavaiRoute, type ServedPath } from "@/lib/navai/pages";
import { listedPath, publicPath, REFUSED_HEADER, STARTER_PATH } from "@/lib/pages/address";
import { OPEN_FILES } from "@/lib/pages/open-files";
import { isRefused } from "@/lib/pages/refused";
import { servedPaths } from "@/lib/pages/served";
import { routes } from "@/lib/routes";
import { SECURITY_HEADERS } from "@/lib/security/headers";

// Skips built files, the speech models and the four handlers, and no page whose parameters merely
// spell the same. The handlers check for themselves, and Next.js would read a whole body before
// calling them. Next.js reads this without running it, so the models are spelt out.
export const config = {
  matcher: [
    // Under a base path, the pattern below needs a slash after it.
    "/",
    "/((?!_next/static/.+\\.\\w+$|models/v3/(?:onnxruntime\\.js|(?:onnxruntime\\.wasm|(?:silero-vad|moonshine-encoder|moonshine-decoder)\\.onnx|tokens\\.json)\\.gz)$|navai/(?:status|realtime/client-secret|functions(?:/execute)?)/?$).*)",
  ],
};

/** Open even when the route list guards "/", or nobody could sign in. */
const SIGN_IN = /^\/(sign-in(\/app)?|api\/(auth\/[\w/-]+|sign-(in|out)|app-(code|token)))\/?$/;

/** The names under which Next.js serves a page's data. */
const DATA_SUFFIX = /(\.segments\/.*|(\.prefetch)?\.rsc)$/;

/** Set by next.config.ts when NAVAI_ROUTES_FILE fails: the pages that it may have guarded. */
const closedPages: NavaiRoute[] = JSON.parse(process.env.BUILD_CLOSED_PAGES ?? "[]");
const isNotClosed = gateFor(null, closedPages);

type Gate = (address: string) => boolean;

/** Every request meets the guests' gate, so it is built once for each set of files. */
const guestGates = new WeakMap<ServedPath[], Gate>();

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
  if (OPEN_FILES.includes(pathname)) return NextResponse.next();

  const page = pathname.replace(DATA_SUFFIX, "");
  const files = servedPaths();
  const opens = (mayOpen: Gate, path: string, query = "") =>
    SIGN_IN.test(path) || mayOpen(path + query);
  // Both must pass, since what looks like a suffix can also be the value of a parameter.
  const passes = (mayOpen: Gate) => [page, pathname].every((path) => opens(mayOpen, path, search));
  // An intercepting route answers from the folder of the page that the router says it is on.
  const from = request.headers.get("next-url");
  const mayBeOn = (mayOpen: Gate) => from === null || opens(mayOpen, listedPath(from));

  if (!passes(isNotClosed)) {
    return new NextResponse("This page is closed until the routes file loads.", { status: 503 });
  }
  if (!guestGates.has(files)) guestGates.set(files, gateFor(null, routes, files));
  const forGuests = guestGates.get(files)!;
  if (passes(forGuests) && mayBeOn(forGuests)) return pass(request, page, files);

  const signIn = new URL(publicPath("/sign-in"), request.url);
  signIn.searchParams.set("callbackUrl", page + search);
  const forUser = gateFor(await getUser(request), routes, files);
  let response: NextResponse;
  if (!passes(forUser)) response = NextResponse.redirect(signIn);
  // The router answers this by loading the page afresh, as when a session has run out.
  else if (!mayBeOn(forUser)) response = new NextResponse("Load this page anew.", { status: 403 });
  else response = await pass(request, page, files);
  // A guarded page may be static, and a shared cache must not hand it to the next visitor.
  response.headers.set("Cache-Control", "private, no-store");
  return response;
}

/** Lets the request through, marked for a 404 if a parameter fails its schema. */
async function pass(
  request: NextRequest,
  page: string,
  files: ServedPath[],
): Promise<NextResponse> {
  if (!(await isRefused(page, files))) return NextResponse.next();
  const headers = new Headers(request.headers);
  headers.set(REFUSED_HEADER, "1");
  return NextResponse.next({ request: { headers } });
}
