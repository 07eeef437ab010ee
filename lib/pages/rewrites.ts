// Starter pages are reached by rewrites, so they take no folder name that a page might want.
// Runs in Node, for next.config.ts, so its imports are relative.
import {
  decodeSegment,
  isCatchAll,
  isOptional,
  isOutside,
  paramIn,
  segmentsOf,
  type NavaiRoute,
  type ServedPath,
} from "../navai/pages";
import { REFUSED_HEADER, STARTER_PATH } from "./address";
import { addressesOf } from "./addresses";
import { OPEN_FILES } from "./open-files";
import { fileFinder } from "./page-files";

const [STATIC, DYNAMIC] = [`${STARTER_PATH}/static`, `${STARTER_PATH}/dynamic`];
const EVERY_ADDRESS = { source: "/:path*", destination: `${DYNAMIC}/:path*` };

/** What the router sends when it wants a page's data, and what Vercel then adds to the address. */
const DATA_HEADER = [{ type: "header" as const, key: "rsc" }];
const DATA_SUFFIX = String.raw`\.rsc|\.segments/.+\.segment\.rsc`;

/** Next.js and Vercel allow a rewrite 4,096 characters, and only so many rewrites. */
const PATTERN_LENGTH = 2000;

/**
 * Next.js tries this after public files and fixed pages, and before dynamic pages. So a parameter
 * that proxy.ts refused ends as the starter page's 404, and /[locale] does not swallow /icon.svg.
 */
export const REFUSED_REWRITE = {
  ...EVERY_ADDRESS,
  has: [{ type: "header" as const, key: REFUSED_HEADER }],
};

/**
 * No guard stands before these files. Where one is missing, or is asked for as a page's data, its
 * address must not go on to a guarded /[org]/[a]/[b].
 */
export const MISSING_FILE_REWRITES = sourcesFor(OPEN_FILES).map((source) => ({
  source,
  destination: "/_not-found",
}));

/**
 * Next.js hides a final ".rsc" from proxy.ts, which would take /orders/new.rsc for /orders/new
 * while /orders/[id] answers. The router never sends one: Vercel adds it after the redirects.
 */
export const DATA_REDIRECT = {
  source: String.raw`/:path((?![/\\]).*)\.rsc`,
  destination: "/:path",
  permanent: false,
};

/** Under `next dev` the list changes, so the starter page is asked about every spare address. */
export const DEVELOPMENT_REWRITES = [EVERY_ADDRESS];

/** The addresses that are known in advance, and that no file takes. */
export function prerenderedAddresses(routes: NavaiRoute[], files: ServedPath[]): string[] {
  const fileFor = fileFinder(files);
  return [...new Set(routes.flatMap(addressesOf))].filter((address) => !fileFor(address));
}

/** For the entries with no page file. Any other address is a 404 that stores nothing. */
export function starterRewrites(routes: NavaiRoute[], files: ServedPath[]) {
  const fileFor = fileFinder(files);
  // A page file may serve only some of a catch-all's addresses.
  const unbuilt = routes
    .map(({ path }) => path)
    .filter((path) => !isOutside(path) && (!fileFor(path) || segmentsOf(path).some(isCatchAll)));
  const known = prerenderedAddresses(routes, files);
  // Vercel drops the suffix of "/" before any rewrite, so its data cannot be a prerendered file.
  const home = known.includes("/");

  return {
    // Only here does Vercel carry the suffix over, to the prerendered data and prefetches.
    afterFiles: [
      ...(home ? [{ source: "/", destination: STATIC, missing: DATA_HEADER }] : []),
      ...sourcesFor(known).map((source) => ({ source, destination: `${STATIC}/:path` })),
    ],
    // After the dynamic pages, which win. The suffix is left behind, as the header says the same.
    fallback: [
      ...(home ? ["/", `/index(${DATA_SUFFIX})`] : []).map((source) => ({
        source,
        destination: DYNAMIC,
      })),
      ...sourcesFor(unbuilt).flatMap((source) => {
        const destination = `${DYNAMIC}/:path`;
        const data = { source: `${source}:data(${DATA_SUFFIX})`, destination, has: DATA_HEADER };
        return [data, { source, destination }];
      }),
    ],
  };
}

/** As few sources as will match all these paths, other than "/". */
function sourcesFor(paths: string[]): string[] {
  const patterns = new Set(paths.map((path) => segmentsOf(path).map(patternFor).join("")));
  const joined: string[] = [];
  for (const pattern of [...patterns].filter(Boolean)) {
    const hasRoom = (joined.at(-1)?.length ?? Infinity) + pattern.length < PATTERN_LENGTH;
    joined.push(hasRoom ? `${joined.pop()}|${pattern}` : pattern);
  }
  return joined.map((pattern) => `/:path(${pattern})`);
}

/** Lazy, so that a parameter does not take a suffix for its own. */
function patternFor(segment: string, at: number): string {
  const slash = at ? "/" : "";
  if (isOptional(segment) && at) return "(?:/.+?)??";
  if (paramIn(segment)) return slash + (isCatchAll(segment) ? ".+?" : "[^/]+?");
  return slash + decodeSegment(segment).replace(/[^\w-]/gu, spellingsOf);
}

/** A browser may send "&" as it is or as "%26". */
function spellingsOf(character: string): string {
  const escaped = Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&");
  return /[!-.:-~]/.test(character) ? `(?:\\${character}|${escaped})` : escaped;
}
