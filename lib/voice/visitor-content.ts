import type { NavaiFunctionModuleLoaders } from "@/lib/navai";
import { addressOf, isOutside, routesFor, type NavaiRoute, type OpenPage } from "@/lib/navai/pages";
import { loadViewer } from "./viewer";

export { openPage, waitForPage } from "./open-page";

const PREFETCHED_ROUTES = 20;

/** The app's route list and client functions. */
export type Content = { routes: NavaiRoute[]; moduleLoaders: NavaiFunctionModuleLoaders };

/** As much of it as this visitor may use. */
export async function forVisitor({ routes, moduleLoaders }: Content) {
  const { user } = await loadViewer();
  const reload = process.env.NODE_ENV === "development";
  return { routes: routesFor(user, routes), moduleLoaders, user, reload };
}

/** The first pages of the list that a name alone would open from here. */
export function pathsToPrefetch(open: OpenPage): string[] {
  const paths = open.routes.flatMap((route) => {
    const plan = addressOf(route, {}, open);
    return plan.ok && !isOutside(plan.path) && plan.path !== open.from ? plan.path : [];
  });
  return paths.slice(0, PREFETCHED_ROUTES);
}
