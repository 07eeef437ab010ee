import { mayUse, type NavaiUser } from "../access";
import { decodeSegment } from "./paths";
import type { NavaiRoute } from "./types";

/** The routes that `user` may open. What lies under a guarded route is guarded too. */
export function routesFor(user: NavaiUser | null, routes: NavaiRoute[]): NavaiRoute[] {
  const isOpen = gateFor(user, routes);
  const open = routes.filter((route) => isOpen(route.path));
  // The same array when nothing is hidden, since the matcher indexes each list once.
  return open.length === routes.length ? routes : open;
}

export function mayOpen(pathname: string, user: NavaiUser | null, routes: NavaiRoute[]): boolean {
  return gateFor(user, routes)(pathname);
}

function gateFor(user: NavaiUser | null, routes: NavaiRoute[]) {
  const guards = routes.filter((route) => !mayUse(route, user)).map(({ path }) => segmentsOf(path));
  if (!guards.length) return () => true;

  const openPages = new Set(
    routes
      .filter((route) => mayUse(route, user))
      .map(({ path }) => segmentsOf(path))
      .filter((segments) => !segments.some(isParam))
      .map((segments) => segments.join("/")),
  );

  const covers = (guard: string[], segments: string[]) =>
    guard.length <= segments.length &&
    guard.every((part, index) => isParam(part) || fold(part) === fold(segments[index])) &&
    // A listed /orders/new is a page of its own, not one of /orders/[id].
    !(guard.some(isParam) && openPages.has(segments.slice(0, guard.length).join("/")));

  return (path: string) => {
    const segments = segmentsOf(path);
    // Servers disagree on whether %2F divides a path, so both readings must pass.
    const readings = [segments, resolveDots(segments.flatMap((part) => part.split(/[/\\]/)))];
    return !guards.some((guard) => readings.some((reading) => covers(guard, reading)));
  };
}

const isParam = (segment: string) => /^[:[]/.test(segment);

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
