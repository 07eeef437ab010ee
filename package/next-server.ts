// The entry `navai-runtime/next/server`: the handlers, for app/navai/[...path]/route.ts.
import { checkRoutes, listIn } from "@/lib/navai/pages";
import { createNavaiHandlers, type NavaiHandlerOptions, type NavaiUser } from "@/lib/navai/server";
import { toSettings } from "@/lib/settings";
import { loadersIn, type ModuleContext } from "./modules";
import { parseVoiceEnv } from "./settings";

type AppUser = { id: string; name?: string | null; email?: string | null; roles?: string[] | null };
type MaybeUser = AppUser | null | undefined;

export type RouteHandlerOptions = Omit<NavaiHandlerOptions, "routes" | "getUser"> & {
  /** The route list, or its module. */
  routes: object;
  /** A `require.context` over the folder that holds `functions/server` and `lookups`. */
  modules: ModuleContext;
  /** Who sent the request. Only these four fields are kept. Default: a guest. */
  getUser?: (request: Request) => MaybeUser | Promise<MaybeUser>;
};

type Handlers = ReturnType<typeof createNavaiHandlers>;

const ADDRESSES = new Map<string, keyof Handlers>([
  ["status", "status"],
  ["realtime/client-secret", "clientSecret"],
  ["functions", "listFunctions"],
  ["functions/execute", "executeFunction"],
]);

/** Options that are given win over the OPENAI_* and NAVAI_* variables. */
export function createRouteHandlers({ routes, modules, getUser, ...given }: RouteHandlerOptions) {
  const list = listIn(routes);
  if (!list) throw new Error("[navai] The routes file must export a list as NAVAI_ROUTE_ITEMS.");
  const options: NavaiHandlerOptions = {
    routes: checkRoutes(list),
    functionModuleLoaders: loadersIn(modules, "functions/server"),
    lookupModuleLoaders: loadersIn(modules, "lookups"),
    getUser: getUser && (async (request) => toUser(await getUser(request))),
    ...given,
  };
  let handlers: Handlers | undefined;

  async function handle(request: Request, context: { params: Promise<{ path: string[] }> }) {
    const name = ADDRESSES.get((await context.params).path.join("/"));
    if (!name) return new Response(null, { status: 404 });
    // Read late, since a build loads this file too, and may have stand-ins for the variables.
    handlers ??= createNavaiHandlers({ ...toSettings(parseVoiceEnv(process.env)), ...options });
    return handlers[name](request);
  }
  return { GET: handle, POST: handle, OPTIONS: handle };
}

/** /navai/status sends the user to the browser, and the app's may be a whole database row. */
function toUser(user: MaybeUser): NavaiUser | null {
  if (!user) return null;
  const { id, name, email } = user;
  const roles = user.roles ?? [];
  if (typeof id !== "string" || !id.trim()) {
    throw new Error("getUser must give null, or a user whose id is a non-empty string.");
  }
  // In a string, "admin" would be found inside "not-admin".
  if (!Array.isArray(roles) || roles.some((role) => typeof role !== "string")) {
    throw new Error("getUser must give roles as a list of strings, or leave them out.");
  }
  return { id, name: name ?? undefined, email: email ?? undefined, roles };
}
