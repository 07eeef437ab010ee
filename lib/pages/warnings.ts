import { findSharedNames } from "../navai/routes/check";
import type { NavaiRoute } from "../navai/routes/types";
import { findPageFiles, pageFileFor } from "./page-files";

/** Reached through its button, and meant to be no voice target. */
const UNLISTED = ["/sign-in"];

/** What is allowed in a route list, but seldom meant. */
export function routeWarnings(routes: NavaiRoute[], pages = findPageFiles()): string[] {
  const used = new Set(routes.map(({ path }) => pageFileFor(path, pages)));
  const unlisted = pages.filter((page) => !used.has(page) && !UNLISTED.includes(page.path));
  return [
    ...findSharedNames(routes),
    ...unlisted.map(({ file, path }) =>
      /^[!-~]+$/.test(path)
        ? `[navai] ${file} has no entry, so no voice target or menu link.`
        : `[navai] Next.js will not serve ${file}. Percent-encode its folders' names.`,
    ),
  ];
}
