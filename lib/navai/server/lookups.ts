import { mayUse, type NavaiUser } from "../access";
import { messageOf } from "../errors";
import type { NavaiFunctionModuleLoaders } from "../functions/types";
import { gateFor } from "../routes/access";
import { addressOf, type Params } from "../routes/fill";
import { paramsOf } from "../routes/paths";
import type { NavaiRoute } from "../routes/types";
import type { NavaiRecord } from "../understanding/records/types";

export type LookupContext = {
  user: NavaiUser | null;
  /** The open page's parameters. The browser sends them, so check that the user may see them. */
  params: Record<string, string>;
  request: Request;
  /** Aborts when the lookup times out or the visitor stops. */
  signal: AbortSignal;
};

export type Lookup = {
  /** The path of the listed route whose records it finds, such as `/projects/[slug]`. */
  route: string;
  /** May search for `query`, or give a whole small list. The first 1,000 are ranked by name. */
  find(query: string, context: LookupContext): NavaiRecord[] | Promise<NavaiRecord[]>;
  /** Lets guests use it. */
  public?: boolean;
  /** Only for users who hold one of these roles, beyond what the route asks. */
  roles?: string[];
  /** Default: 15 seconds. */
  timeoutMs?: number;
};

export const defineLookup = (lookup: Lookup): Lookup => lookup;

const isLookup = (value: unknown): value is Lookup =>
  typeof Object(value).route === "string" && typeof Object(value).find === "function";

const withBrackets = (path: string) => path.replace(/\/:([\w-]+)/g, "/[$1]").replace(/\/$/, "");

/** A module that fails, or names no listed route, costs a warning and leaves the others working. */
export async function loadLookups(
  loaders: NavaiFunctionModuleLoaders = {},
  routes: NavaiRoute[] = [],
) {
  const warnings: string[] = [];
  const listed = new Map(routes.map((route) => [withBrackets(route.path), route]));
  const loaded = await Promise.all(
    Object.entries(loaders).map(async ([file, load]) => {
      try {
        const lookups = Object.values(Object(await load())).filter(isLookup);
        if (!lookups.length) throw new Error("it exports no lookup.");
        return lookups.map((lookup) => {
          const route = listed.get(withBrackets(lookup.route));
          if (!route || !paramsOf(route.path).length) {
            throw new Error(`${lookup.route} is no listed route with a parameter.`);
          }
          return { ...lookup, route: route.path };
        });
      } catch (error) {
        warnings.push(`[navai] Failed to load ${file}: ${messageOf(error)}`);
        return [];
      }
    }),
  );
  return { lookups: loaded.flat(), warnings };
}

/** A lookup as one user has it. `mayShow` tells whether they may open the record with these values. */
export type UsersLookup = Lookup & { mayShow(params: Params): boolean };

/** The lookups that `user` may use: by their own rules, and by those of their routes. */
export function lookupsFor(
  user: NavaiUser | null,
  lookups: Lookup[],
  { routes = [], allowGuests }: { routes?: NavaiRoute[]; allowGuests?: boolean },
): UsersLookup[] {
  if (!lookups.length) return [];
  const isOpen = gateFor(user, routes);
  const listed = new Map(routes.map((route) => [route.path, route]));
  return lookups.flatMap((lookup) => {
    const route = listed.get(lookup.route);
    const rule = { roles: lookup.roles, signIn: !lookup.public && !allowGuests };
    if (!route || !mayUse(rule, user) || !mayUse(route, user)) return [];
    if (!isOpen(route.path, route)) return [];
    return { ...lookup, mayShow: (params: Params) => isOpenAt(route, params, isOpen) };
  });
}

function isOpenAt(route: NavaiRoute, params: Params, isOpen: (address: string) => boolean) {
  // A value that nothing gives is asked for later, so it stands for any. No schema hides a record.
  const unknown = Object.fromEntries(paramsOf(route.path).map((name) => [name, "_"]));
  const plan = addressOf({ ...route, params: {} }, { ...unknown, ...route.defaults, ...params });
  return plan.ok && isOpen(plan.path);
}
