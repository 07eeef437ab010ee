import { routesFor } from "@/lib/navai/routes/access";
import { routes } from "@/lib/routes";
import { loadViewer } from "@/lib/viewer";

export { openPage } from "./open-page";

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
