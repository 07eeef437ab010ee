import { mayUse, type NavaiUser } from "../access";
import {
  decodeSegment,
  fragmentOf,
  isCatchAll,
  isOptional,
  isOutside,
  paramIn,
  queryOf,
} from "./paths";
import { routeAt } from "./route-index";
import type { NavaiRoute } from "./types";

/** The routes that `user` may open. What lies under a guarded route is guarded too. */
export function routesFor(user: NavaiUser | null, routes: NavaiRoute[]): NavaiRoute[] {
  const isOpen = gateFor(user, routes);
  const open = routes.filter(
    (route) => mayUse(route, user) && (isOutside(route.path) || isOpen(route.path, route)),
  );
  // The same array when nothing is hidden, since the matcher indexes each list once.
  return open.length === routes.length ? routes : open;
}

/** `address` is a path, with its query if it has one. */
export function mayOpen(address: string, user: NavaiUser | null, routes: NavaiRoute[]): boolean {
  return gateFor(user, routes)(address);
}

type Guard = { pattern: string[]; query: [string, string][] };

function gateFor(user: NavaiUser | null, routes: NavaiRoute[]) {
  const guards: Guard[] = routes
    .filter((route) => !mayUse(route, user) && !isOutside(route.path) && !fragmentOf(route.path))
    .map(({ path }) => ({ pattern: segmentsOf(path), query: queryOf(path) }));

  /** A listed /orders/new is a page of its own, not one of /orders/[id]. */
  function isOwnPage(pattern: string[], segments: string[], entry?: NavaiRoute): boolean {
    if (!pattern.some(paramIn)) return false;
    const entryAt = (parts: string[]) =>
      routeAt(`/${parts.map(escapeSegment).join("/")}`, routes)?.route;
    const owner = entry ?? entryAt(segments) ?? entryAt(segments.slice(0, pattern.length));
    // As in Next.js, the first segment that is literal in only one of the two decides.
    const isOpenEnded = (at: number) => !!paramIn(pattern[at] ?? pattern.find(isCatchAll) ?? "");
    const parting = segmentsOf(owner?.path ?? "").findIndex(
      (part, at) => !!paramIn(part) !== isOpenEnded(at),
    );
    return parting >= 0 && isOpenEnded(parting);
  }

  return (address: string, entry?: NavaiRoute) => {
    if (!guards.length) return true;
    const segments = segmentsOf(address);
    // Servers disagree on whether %2F divides a path, so both readings must pass.
    const readings = [segments, resolveDots(segments.flatMap((part) => part.split(/[/\\]/)))];
    const isClosedBy = (guard: Guard) =>
      holdsQuery(address, guard) &&
      readings.some((each) => covers(guard, each) && !isOwnPage(guard.pattern, each, entry));
    return !guards.some(isClosedBy);
  };
}

function covers({ pattern, query }: Guard, segments: string[]): boolean {
  const needed = pattern.filter((part) => !isOptional(part));
  // A guard with a query is for one view of one page, and not for the pages under it.
  if (query.length && segments.length > pattern.length && !pattern.some(isCatchAll)) return false;
  return (
    needed.length <= segments.length &&
    needed.every((part, at) => paramIn(part) || fold(part) === fold(segments[at]))
  );
}

const holdsQuery = (address: string, { query }: Guard) =>
  query.every(([key, value]) =>
    queryOf(address)
      .flatMap(([name, given]) => (name === key ? given : []))
      .some((sent) => !value || fold(sent.trim()) === fold(value)),
  );

const escapeSegment = (segment: string) => segment.replace(/[%/?#]/g, encodeURIComponent);

// On macOS and Windows the file behind /admin also answers to /Admin.
const fold = (segment = "") => segment.normalize().toLowerCase();

function segmentsOf(path: string): string[] {
  const pathname = path.replace(/[?#].*/, "");
  return resolveDots(pathname.split("/").map(decodeSegment));
}

function resolveDots(segments: string[]): string[] {
  const resolved: string[] = [];
  for (const segment of segments) {
    if (segment === "..") resolved.pop();
    else if (segment && segment !== ".") resolved.push(segment);
  }
  return resolved;
}
