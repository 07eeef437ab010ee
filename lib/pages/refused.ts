import { routeAt } from "../navai/pages";
import { listedAt } from "./listed";
import { findDynamicPaths } from "./page-files";

/** Set by next.config.ts, since a deployed server has no app/ folder to read. */
const BUILT_PATHS: string[] = JSON.parse(process.env.BUILD_DYNAMIC_PATHS ?? "[]");

/** Whether the address has a parameter that fails its entry's schema. */
export async function isRefused(pathname: string): Promise<boolean> {
  const listed = await listedAt(pathname);
  if (!listed || listed.valid) return false;
  // An unlisted app/blog/[slug] is a closer fit than /[locale]/[page], and none of its business.
  const paths = process.env.NODE_ENV === "development" ? findDynamicPaths() : BUILT_PATHS;
  const rivals = [listed.route, ...paths.map((path) => ({ path }))];
  return routeAt(pathname, rivals)?.route === listed.route;
}
