import { decodeSegment, isCatchAll, isOutside, paramIn, segmentsOf, suffixOf } from "./paths";
import { indexOf } from "./route-index";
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
  const index = indexOf(routes);
  const listed = index.at(from);
  if (listed) return segmentsOf(listed.route.path);

  for (const { folder } of index.along(actual)) {
    const startOf = ({ path }: NavaiRoute) => segmentsOf(path).slice(0, folder.depth);
    // Any address fits /[org]. It takes the router, a literal or a listed value to show that it is.
    const route = folder.within.find(
      (each) => fromParams || startOf(each).some(isProof(each, actual)),
    );
    if (route) return startOf(route);
  }
  return [];
}

const isProof = (route: NavaiRoute, actual: string[]) => (segment: string, at: number) => {
  const param = paramIn(segment);
  return !param || optionsOf(route.params?.[param])?.includes(actual[at]);
};
