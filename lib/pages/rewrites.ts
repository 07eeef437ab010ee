// Starter pages are reached by rewrites, so they take no folder name that a page might want.
// Runs in Node, for next.config.ts, so its imports are relative.
import {
  decodeSegment,
  isCatchAll,
  isOptional,
  isOutside,
  loosenessOf,
  paramIn,
  paramsOf,
  segmentsOf,
  type NavaiRoute,
} from "../navai/pages";
import { REFUSED_HEADER, STARTER_PATH } from "./address";
import { valuesOf } from "./addresses";
import { findPageFiles, pageFileFor } from "./page-files";

const EVERY_ADDRESS = { source: "/:path*", destination: `${STARTER_PATH}/dynamic/:path*` };

/**
 * Next.js tries this after public files and fixed pages, and before dynamic pages. So a parameter
 * that proxy.ts refused ends as the starter page's 404, and /[locale] does not swallow /icon.svg.
 */
export const REFUSED_REWRITE = {
  ...EVERY_ADDRESS,
  has: [{ type: "header" as const, key: REFUSED_HEADER }],
};

/** Under `next dev` the list changes, so the starter page is asked about every spare address. */
export const DEVELOPMENT_REWRITES = [EVERY_ADDRESS];

/** One for each entry with no page file. Any other address is a 404 that stores nothing. */
export function starterRewrites(routes: NavaiRoute[], pages = findPageFiles()) {
  const looseness = ({ path }: NavaiRoute) => loosenessOf(segmentsOf(path));
  // A page file may serve only some of a catch-all's addresses.
  const isBuilt = (path: string) => pageFileFor(path, pages) && !segmentsOf(path).some(isCatchAll);
  return routes
    .filter(({ path }) => !isOutside(path) && !isBuilt(path))
    .sort((a, b) => looseness(a).localeCompare(looseness(b)))
    .flatMap((route) => {
      const isKnown = paramsOf(route.path).every((param) => valuesOf(route, param));
      const starter = `${STARTER_PATH}/${isKnown ? "static" : "dynamic"}`;
      const segments = segmentsOf(route.path);
      const pattern = segments.map(patternFor).join("");
      return [
        ...(segments.every(isOptional) ? [{ source: "/", destination: starter }] : []),
        ...(pattern ? [{ source: `/:path(${pattern})`, destination: `${starter}/:path` }] : []),
      ];
    });
}

function patternFor(segment: string, at: number): string {
  const slash = at ? "/" : "";
  if (isOptional(segment) && at) return "(?:/.+)?";
  if (paramIn(segment)) return slash + (isCatchAll(segment) ? ".+" : "[^/]+");
  return slash + decodeSegment(segment).replace(/[^\w-]/gu, spellingsOf);
}

/** A browser may send "&" as it is or as "%26". */
function spellingsOf(character: string): string {
  const escaped = Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&");
  return /[!-.:-~]/.test(character) ? `(?:\\${character}|${escaped})` : escaped;
}
