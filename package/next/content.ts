import { checkRoutes, listIn, type NavaiRoute } from "@/lib/navai/pages";
import type { Content } from "@/lib/voice/visitor-content";
import { loadersIn, type ModuleContext } from "../modules";

type Functions = { modules: ModuleContext };

export type Sources = {
  /** Imports the route list's module. */
  routes(): Promise<unknown>;
  /** Imports the module that finds the functions in `client/`. */
  functions?(): Promise<Functions>;
};

/** A list is checked once, since each navigation asks for it. */
const checked = new WeakSet<unknown[]>();

export function toContent(routesModule: unknown, functions?: Functions): Content {
  const list = listIn(routesModule);
  if (!list) throw new Error("[navai] The routes file must export a list as NAVAI_ROUTE_ITEMS.");
  if (!checked.has(list)) checked.add(checkRoutes(list));
  const moduleLoaders = functions ? loadersIn(functions.modules, "client") : {};
  return { routes: list as NavaiRoute[], moduleLoaders };
}
