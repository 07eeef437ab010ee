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
export type Folder<Route> = {
  parent?: Folder<Route>;
  children: Map<string, Folder<Route>>;
  depth: number;
  entries: Route[];
  /** Its entries and those of every folder under it. */
  within: Route[];
};

/** `isWhole` if the folder's page would serve the address, and not only lie above it. */
type Fit<Route> = { folder: Folder<Route>; isWhole: boolean };

export type RouteMatch<Route> = { route: Route; params: Record<string, string> };
export type RouteIndex<Route extends Entry> = ReturnType<typeof buildIndex<Route>>;

const [PARAM, CATCH_ALL, OPTIONAL] = ["1", "2", "3"];
const keyOf = (segment: string) =>
  paramIn(segment) ? loosenessOf([segment]) : `/${decodeSegment(segment)}`;

function folderIn<Route>(parent?: Folder<Route>): Folder<Route> {
  const depth = parent ? parent.depth + 1 : 0;
  return { parent, children: new Map(), depth, entries: [], within: [] };
}

function buildIndex<Route extends Entry>(routes: readonly Route[]) {
  const root = folderIn<Route>();
  const folders = new Map<Route, Folder<Route>>();
  const outside = new Map<string, Route>();
  for (const route of routes) {
    if (isOutside(route.path)) {
      if (!outside.has(route.path)) outside.set(route.path, route);
      continue;
    }
    let folder = root;
    for (const key of segmentsOf(route.path).map(keyOf)) {
      const child = folder.children.get(key) ?? folderIn(folder);
      folder.children.set(key, child);
      child.within.push(route);
      folder = child;
    }
    folder.entries.push(route);
    folders.set(route, folder);
  }

  /** The folders that fit these decoded segments or a start of them, as Next.js tries them. */
  const along = (actual: string[]) => fitsFrom(root, actual);

  /** The entries of each folder whose page would serve these segments, the winner's first. */
  const serving = (actual: string[]) =>
    along(actual).flatMap(({ folder: { entries }, isWhole }) =>
      isWhole && entries.length ? [entries] : [],
    );

  /**
   * The route that serves an address, picked as Next.js picks a page. Among entries for one
   * page, the one that lists the address's query or fragment wins, and then the plain one.
   */
  function at(address: string): RouteMatch<Route> | undefined {
    if (isOutside(address)) {
      const route = outside.get(address);
      return route && { route, params: {} };
    }
    const actual = segmentsOf(address).map(decodeSegment);
    const fit = ({ path }: Route) => suffixFit(path, address);
    const route = serving(actual)[0]?.reduce((best, next) => (fit(next) > fit(best) ? next : best));
    return route && { route, params: valuesIn(actual, route) };
  }

  /** The entries that serve these segments, or else their longest start, short of "/". */
  const nearest = (actual: string[]): Route[] | undefined =>
    serving(actual)[0] ?? (actual.length > 1 ? nearest(actual.slice(0, -1)) : undefined);

  return { at, along, serving, nearest, folderOf: (route: Route) => folders.get(route) };
}

/** Segment by segment, a literal comes first, then `[a]`, `[...a]` and `[[...a]]`. */
function fitsFrom<Route>(folder: Folder<Route> | undefined, actual: string[]): Fit<Route>[] {
  if (!folder) return [];
  const { children, depth } = folder;
  const whole = (found?: Folder<Route>) => (found ? [{ folder: found, isWhole: true }] : []);
  if (depth === actual.length) return [folder, children.get(OPTIONAL)].flatMap(whole);
  return [
    ...fitsFrom(children.get(`/${actual[depth]}`), actual),
    ...fitsFrom(children.get(PARAM), actual),
    ...[children.get(CATCH_ALL), children.get(OPTIONAL)].flatMap(whole),
    { folder, isWhole: false },
  ];
}

/** Of two paths that fit an address: whether Next.js tries `path` before all that is in `other`. */
export function outranks(path: string, other: string): boolean {
  // A folder holds one catch-all, so `[...a]` there is the page that is listed as `[[...a]]`.
  const rankOf = (each: string) => loosenessOf(segmentsOf(each)).replace(OPTIONAL, CATCH_ALL);
  const [own, theirs] = [rankOf(path), rankOf(other)];
  return own.slice(0, theirs.length) < theirs.slice(0, own.length);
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
