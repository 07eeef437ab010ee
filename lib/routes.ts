// next.config.ts points this one import at NAVAI_ROUTES_FILE. Its ".js" sets it apart from
// "@/ai/routes", so that the chosen file can still import the default list and add to it.
import * as chosen from "@/ai/routes.js";
import { checkRoutes, listIn, type NavaiRoute } from "./navai/pages";

const list = listIn(chosen);
if (!list) throw new Error("[navai] The routes file must export a list as NAVAI_ROUTE_ITEMS.");

/** Checked here as well as at start-up, for the edits made while `next dev` runs. */
export const routes: NavaiRoute[] = checkRoutes(list);
