import {
  decodeSegment,
  fragmentOf,
  isCatchAll,
  isOutside,
  loosenessOf,
  paramIn,
  queryOf,
  segmentsOf,
} from "./paths";

type Entry = { path: string };

/** A folder, as Next.js sees one: `[id]` and `:slug` are the same child. */
type Folder<Route> = { entries: Route[]; children: Map<string, Folder<Route>> };

export type RouteMatch<Route> = { route: Route; params: Record<string, string> };
export type RouteIndex<Route extends Entry> = ReturnType<typeof buildIndex<Route>>;

const [PARAM, CATCH_ALL, OPTIONAL] = ["1", "2", "3"];
const keyOf = (segment: string) =>
  paramIn(segment) ? loosenessOf([segment]) : `/${decodeSegment(segment)}`;

function buildIndex<Route extends Entry>(routes: readonly Route[]) {
  const root: Folder<Route> = { entries: [], children: new Map() };
  const outside = new Map<string, Route>();
  for (const route of routes) {
    if (isOutside(route.path)) {
      if (!outside.has(route.path)) outside.set(route.path, route);
      continue;
    }
    let folder = root;
    for (const key of segmentsOf(route.path).map(keyOf)) {
      const child = folder.children.get(key) ?? { entries: [], children: new Map() };
      folder.children.set(key, child);
      folder = child;
    }
    folder.entries.push(route);
  }

  return {
    /**
     * The route that serves an address, picked as Next.js picks a page. Among entries for one
     * page, the one that lists the address's query or fragment wins, and then the plain one.
     */
    at(address: string): RouteMatch<Route> | undefined {
      if (isOutside(address)) {
        const route = outside.get(address);
        return route && { route, params: {} };
      }
      const actual = segmentsOf(address).map(decodeSegment);
      const [first, ...others] = folderFor(root, actual, 0)?.entries ?? [];
      if (!first) return undefined;
      const fit = ({ path }: Route) => suffixFit(path, address);
      const route = others.reduce((best, other) => (fit(other) > fit(best) ? other : best), first);
      return { route, params: valuesIn(actual, route) };
    },
  };
}

/** Segment by segment, a literal comes first, then `[a]`, `[...a]` and `[[...a]]`. */
function folderFor<Route>(
  folder: Folder<Route> | undefined,
  actual: string[],
  depth: number,
): Folder<Route> | undefined {
  if (!folder) return undefined;
  const { entries, children } = folder;
  if (depth === actual.length) return entries.length ? folder : children.get(OPTIONAL);
  return (
    folderFor(children.get(`/${actual[depth]}`), actual, depth + 1) ??
    folderFor(children.get(PARAM), actual, depth + 1) ??
    children.get(CATCH_ALL) ??
    children.get(OPTIONAL)
  );
}

function valuesIn(actual: string[], { path }: Entry) {
  const params: Record<string, string> = {};
  for (const [at, segment] of segmentsOf(path).entries()) {
    const param = paramIn(segment);
    const value = isCatchAll(segment) ? actual.slice(at).join("/") : actual[at];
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

const built = new WeakMap<object, { seen: Entry[]; paths: string[]; index: unknown }>();

/** Built once for each list, and again if the list was edited. In a loop, ask for it outside. */
export function indexOf<Route extends Entry>(routes: readonly Route[]): RouteIndex<Route> {
  const known = built.get(routes);
  const isCurrent =
    known?.seen.length === routes.length &&
    routes.every((route, at) => route === known.seen[at] && route.path === known.paths[at]);
  if (isCurrent) return known.index as RouteIndex<Route>;
  const index = buildIndex(routes);
  built.set(routes, { seen: [...routes], paths: routes.map(({ path }) => path), index });
  return index;
}

export const routeAt = <Route extends Entry>(address: string, routes: readonly Route[]) =>
  indexOf(routes).at(address);
