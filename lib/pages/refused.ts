import { outranks, routeAt, type ServedPath } from "../navai/pages";
import { listedAt } from "./listed";

/** Whether the address has a parameter that fails its entry's schema. */
export async function isRefused(pathname: string, files: ServedPath[]): Promise<boolean> {
  const listed = await listedAt(pathname);
  if (!listed || listed.valid) return false;
  // An unlisted app/blog/[slug] is a closer fit than /[locale]/[page], and none of its business.
  const file = routeAt(pathname, files)?.route;
  return !file || !outranks(file.path, listed.route.path);
}
