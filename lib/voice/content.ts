import { addressOf, isOutside, routesFor, type OpenPage } from "@/lib/navai/pages";
import { routes } from "@/lib/routes";
import { loadViewer } from "@/lib/auth/viewer";

export { openPage, waitForPage } from "./open-page";

const PREFETCHED_ROUTES = 20;

// A leading underscore marks a helper.
const moduleLoaders = import.meta.glob(
  ["**/*.{ts,tsx}", "!**/_*", "!**/_*/**", "!**/*.{d,test,spec}.*"],
  { base: "../../ai/functions/client" },
);

/** The routes and client functions for this visitor. Loaded on first use, since they bring zod. */
export async function loadContent() {
  const { user } = await loadViewer();
  const reload = process.env.NODE_ENV === "development";
  return { routes: routesFor(user, routes), moduleLoaders, user, reload };
}

/** The first pages of the list that a name alone would open from here. */
export async function pathsToPrefetch(page: Omit<OpenPage, "routes">): Promise<string[]> {
  const { routes } = await loadContent();
  const open = { ...page, routes };
  const paths = routes.flatMap((route) => {
    const plan = addressOf(route, {}, open);
    return plan.ok && !isOutside(plan.path) && plan.path !== page.from ? plan.path : [];
  });
  return paths.slice(0, PREFETCHED_ROUTES);
}
