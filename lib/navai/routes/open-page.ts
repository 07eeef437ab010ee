import {
  decodeSegment,
  isCatchAll,
  isOutside,
  loosenessOf,
  paramIn,
  segmentsOf,
  suffixOf,
} from "./paths";
import { routeAt } from "./route-index";
import { optionsOf } from "./param-schema";
import type { NavaiRoute } from "./types";

/** Where the visitor is, for the parameters that carry over to the next page. */
export type OpenPage = {
  routes: readonly NavaiRoute[];
  /** The open page's path. */
  from?: string;
  /** Its parameters as the router reads them, which tell /[org] from an unlisted /sign-in. */
  fromParams?: Record<string, string | string[] | undefined>;
};

/** A caller that asks about many routes passes the same `page` for all. */
const patterns = new WeakMap<OpenPage, string[]>();

/**
 * The values that the open page has for a route's parameters. A parameter is the same one only
 * with the same name after the same segments, so /orders/[id] lends nothing to /products/[id].
 */
export function keptParams(route: NavaiRoute, page: OpenPage): Record<string, string> {
  const kept: Record<string, string> = {};
  if (!page.from || isOutside(route.path)) return kept;
  const actual = segmentsOf(page.from).map(decodeSegment);
  const open = patterns.get(page) ?? patternOf(page.from, actual, page);
  patterns.set(page, open);
  const routed = page.fromParams && Object.values(page.fromParams).flat().map(String);

  for (const [at, segment] of segmentsOf(route.path).entries()) {
    const param = paramIn(segment);
    const [theirs, value] = [open[at], actual[at]];
    if (!theirs || !value || param !== paramIn(theirs)) break;
    if (isCatchAll(segment) !== isCatchAll(theirs)) break;
    if (!param) {
      if (decodeSegment(segment) === value) continue;
      break;
    }
    if (routed && !routed.some((each) => each === value || decodeSegment(each) === value)) break;
    // A catch-all is the page itself: "docs" leaves /docs/a/b, but its #comments stay on it.
    if (!isCatchAll(segment)) kept[param] = value;
    else if (suffixOf(route.path)) kept[param] = actual.slice(at).join("/");
  }
  return kept;
}

/** The open page's entry or, if it has none, the start of the entry that it follows furthest. */
function patternOf(from: string, actual: string[], { routes, fromParams }: OpenPage): string[] {
  const listed = routeAt(from, routes);
  if (listed) return segmentsOf(listed.route.path);

  const starts = routes
    .filter(({ path }) => !isOutside(path))
    .map((route) => ({ route, start: sharedStart(segmentsOf(route.path), actual) }))
    // Any address fits /[org]. It takes the router, a literal or a listed value to show that it is.
    .filter(({ route, start }) => fromParams || start.some(isProof(route, actual)))
    .map(({ start }) => start);
  // Padded, so that of two starts that agree the longer comes first.
  const order = (start: string[]) => loosenessOf(start).padEnd(actual.length, "9");
  return starts.sort((a, b) => order(a).localeCompare(order(b)))[0] ?? [];
}

const fits = (segment: string, value?: string) =>
  value !== undefined && (!!paramIn(segment) || decodeSegment(segment) === value);

function sharedStart(pattern: string[], actual: string[]): string[] {
  const end = pattern.findIndex((part, at) => !fits(part, actual[at]));
  return end < 0 ? pattern : pattern.slice(0, end);
}

const isProof = (route: NavaiRoute, actual: string[]) => (segment: string, at: number) => {
  const param = paramIn(segment);
  return !param || optionsOf(route.params?.[param])?.includes(actual[at]);
};
