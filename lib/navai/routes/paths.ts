import type { NavaiRoute } from "./types";

type Params = Record<string, string>;

/** A listed address on another site. It is only ever a link: no page, guard or parameter. */
export const isOutside = (path: string) => /^https:\/\//i.test(path);

export const segmentsOf = (path: string) =>
  path
    .replace(/[?#].*/, "")
    .split("/")
    .filter(Boolean);

/** The `?query#fragment` that ends an address, or "". */
export const suffixOf = (path: string) => /[?#].*/.exec(path)?.[0] ?? "";

/** The query's decoded pairs. React Native's URLSearchParams is incomplete. */
export function queryOf(path: string): [key: string, value: string][] {
  const pairs = suffixOf(path).replace(/#.*/, "").slice(1).replace(/\+/g, " ").split("&");
  return pairs.filter(Boolean).map((pair) => {
    const [key = "", ...value] = pair.split("=");
    return [decodeSegment(key), decodeSegment(value.join("="))];
  });
}

export const fragmentOf = (path: string) => decodeSegment(/#(.*)/.exec(path)?.[1] ?? "");

/** "id" for the segments `[id]`, `:id`, `[...id]` and `[[...id]]`. */
export const paramIn = (segment: string) =>
  /^(?::([\w-]+)|\[(?:\.{3})?([\w-]+)\]|\[\[\.{3}([\w-]+)\]\])$/
    .exec(segment)
    ?.slice(1)
    .find(Boolean);

/** True for `[...rest]` and `[[...rest]]`, whose value is one text such as "guides/install". */
export const isCatchAll = (segment: string) => /^\[\[?\.{3}/.test(segment);

export const isOptional = (segment: string) => segment.startsWith("[[...");

export const paramsOf = (path: string): string[] =>
  isOutside(path) ? [] : segmentsOf(path).flatMap((segment) => paramIn(segment) ?? []);

/** The parameter that tells one of a route's pages from its siblings, or "". */
export const lastParamOf = (path: string) => paramsOf(path).pop() ?? "";

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Sorts as Next.js prefers: segment by segment, a literal, then `[a]`, `[...a]` and `[[...a]]`. */
export const loosenessOf = (pattern: string[]) =>
  pattern.map((part) => (isOptional(part) ? 3 : isCatchAll(part) ? 2 : +!!paramIn(part))).join("");

/** The parameters' values, if decoded segments fit a pattern's. */
export function matchSegments(pattern: string[], actual: string[]): Params | undefined {
  const last = pattern[pattern.length - 1] ?? "";
  const fewest = pattern.length - (isOptional(last) ? 1 : 0);
  const most = isCatchAll(last) ? Infinity : pattern.length;
  if (actual.length < fewest || actual.length > most) return undefined;

  const params: Params = {};
  for (const [at, segment] of pattern.entries()) {
    const param = paramIn(segment);
    const value = isCatchAll(segment) ? actual.slice(at).join("/") : actual[at];
    if (!param && decodeSegment(segment) !== value) return undefined;
    if (param && value) params[param] = value;
  }
  return params;
}

/** How much of the address's query and fragment an entry lists, or -1 if it lists another. */
function suffixFit(path: string, address: string): number {
  const query = queryOf(address);
  const checks = queryOf(path).map(([key, value]) =>
    query.some(([k, v]) => k === key && v === value),
  );
  if (fragmentOf(path)) checks.push(fragmentOf(path) === fragmentOf(address));
  return checks.every(Boolean) ? checks.length : -1;
}

/**
 * The route that serves an address, picked as Next.js picks a page. Among entries for one page,
 * the one that lists the address's query or fragment wins, and then the plain one.
 */
export function routeAt<Route extends Pick<NavaiRoute, "path">>(
  address: string,
  routes: readonly Route[],
): { route: Route; params: Params } | undefined {
  if (isOutside(address)) {
    const route = routes.find(({ path }) => path === address);
    return route && { route, params: {} };
  }
  const actual = segmentsOf(address).map(decodeSegment);
  let best: { route: Route; params: Params; looseness: string; fit: number } | undefined;

  for (const route of routes) {
    const pattern = segmentsOf(route.path);
    const params = !isOutside(route.path) && matchSegments(pattern, actual);
    if (!params) continue;
    const looseness = loosenessOf(pattern);
    const fit = suffixFit(route.path, address);
    if (!best || looseness < best.looseness || (looseness === best.looseness && fit > best.fit)) {
      best = { route, params, looseness, fit };
    }
  }
  return best && { route: best.route, params: best.params };
}
