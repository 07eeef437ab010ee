import type { NavaiRoute } from "./types";

type Params = Record<string, string>;

export const segmentsOf = (path: string) =>
  path
    .replace(/[?#].*/, "")
    .split("/")
    .filter(Boolean);

/** "id" for the segments `[id]` and `:id`. */
export const paramIn = (segment: string) => /^(?:\[(?=.*\]$)|:)([\w-]+)\]?$/.exec(segment)?.[1];

export const paramsOf = (path: string): string[] =>
  segmentsOf(path).flatMap((segment) => paramIn(segment) ?? []);

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The route that serves an address. As in Next.js, a literal segment beats a parameter. */
export function routeAt<Route extends Pick<NavaiRoute, "path">>(
  pathname: string,
  routes: readonly Route[],
): { route: Route; params: Params } | undefined {
  const actual = segmentsOf(pathname).map(decodeSegment);
  let best: { route: Route; params: Params; shape: string } | undefined;

  for (const route of routes) {
    const pattern = segmentsOf(route.path);
    if (pattern.length !== actual.length) continue;
    const params: Params = {};
    let shape = "";
    const fits = pattern.every((segment, at) => {
      const param = paramIn(segment);
      shape += param ? "1" : "0";
      if (param) params[param] = actual[at] ?? "";
      return param || decodeSegment(segment) === actual[at];
    });
    if (fits && (!best || shape < best.shape)) best = { route, params, shape };
  }
  return best && { route: best.route, params: best.params };
}
