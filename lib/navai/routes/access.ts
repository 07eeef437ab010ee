import { mayUse, type NavaiUser } from "../access";
import { guardFinder } from "./guards";
import { optionsOf } from "./param-schema";
import { decodeSegment, fragmentOf, isOutside, loosenessOf, paramIn, segmentsOf } from "./paths";
import { indexOf, outranks } from "./route-index";
import type { NavaiRoute } from "./types";

/** A page or a handler that the app has a file for. A `partial` one passes some addresses on. */
export type ServedPath = { path: string; partial?: boolean };

/** The routes that `user` may open. What lies under a guarded route is guarded too. */
export function routesFor(
  user: NavaiUser | null,
  routes: NavaiRoute[],
  files?: readonly ServedPath[],
): NavaiRoute[] {
  const isOpen = gateFor(user, routes, files);
  const open = routes.filter(
    (route) => mayUse(route, user) && (isOutside(route.path) || isOpen(route.path, route)),
  );
  // The same array when nothing is hidden, since the matcher indexes each list once.
  return open.length === routes.length ? routes : open;
}

/** `address` is a path, with its query if it has one. With no `files`, the list alone decides. */
export function mayOpen(
  address: string,
  user: NavaiUser | null,
  routes: NavaiRoute[],
  files?: readonly ServedPath[],
): boolean {
  return gateFor(user, routes, files)(address);
}

/** `mayOpen` for many addresses. */
export function gateFor(
  user: NavaiUser | null,
  routes: NavaiRoute[],
  files: readonly ServedPath[] = [],
): (address: string, entry?: NavaiRoute) => boolean {
  const guards = routes.filter(
    (route) => !mayUse(route, user) && !isOutside(route.path) && !fragmentOf(route.path),
  );
  if (!guards.length) return () => true;
  const guardsOver = guardFinder(guards);
  const [listed, built] = [indexOf(routes), indexOf(files.map(asWritten))];

  /** A listed /orders/new is no order, unless Next.js hands it to the file of /orders/[id]. */
  function escapes(guard: string, sent: string[], entry?: NavaiRoute): boolean {
    const fitting = built.serving(sent.map(asSent)).flat();
    const decoded = sent.map(decodeSegment);
    // Only a file shows that an address below a listed page is not the guarded folder's.
    const [owner] = entry
      ? [entry]
      : ((fitting.length ? listed.nearest(decoded) : listed.serving(sent.map(asFolderName))[0]) ??
        []);
    const isPrerendered = owner && listsValues(owner, entry ? undefined : decoded);
    const last = fitting.findIndex(
      ({ path, partial }) => !partial || (isPrerendered && shapeOf(path) === shapeOf(owner.path)),
    );
    const tried = last < 0 ? fitting : fitting.slice(0, last + 1);
    return !!owner && [owner, ...tried].every(({ path }) => outranks(path, guard));
  }

  return (address, entry) =>
    readingsOf(address).every((sent) =>
      guardsOver(sent, address).every((guard) => escapes(guard, sent, entry)),
    );
}

const shapeOf = (path: string) => loosenessOf(segmentsOf(path));

/** The values that a route's `z.enum`s list are taken to be those that its page prerenders. */
const listsValues = ({ path, params }: NavaiRoute, values?: string[]) =>
  segmentsOf(path).every((segment, at) => {
    const param = paramIn(segment);
    const options = param && optionsOf(params?.[param]);
    return !param || (options && (!values || options.includes(values[at])));
  });

/** The index decodes a path once, which leaves a folder's name as it is written. */
const asWritten = (file: ServedPath) => ({ ...file, path: file.path.replace(/%/g, "%25") });

const asSent = (segment: string) => segment.replace(/[^!-~\p{Cs}]+/gu, encodeURI);

/** Next.js compares a folder's name with the address as sent, so "%62log" is not in app/blog. */
function asFolderName(segment: string): string {
  const name = decodeSegment(segment);
  return name === segment || encodeURI(name) === segment ? name : "";
}

/** Servers disagree on whether %2F divides a path, so there are two readings. */
function readingsOf(address: string): string[][] {
  const segments = resolveDots(segmentsOf(address));
  return [segments, resolveDots(segments.flatMap((part) => part.split(/%2f|%5c|\\/i)))];
}

function resolveDots(segments: string[]): string[] {
  const resolved: string[] = [];
  for (const segment of segments) {
    const name = decodeSegment(segment);
    if (name === "..") resolved.pop();
    else if (name && name !== ".") resolved.push(segment);
  }
  return resolved;
}
