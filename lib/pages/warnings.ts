import {
  findSharedNames,
  isOptional,
  routesFor,
  segmentsOf,
  type NavaiRoute,
  type ServedPath,
} from "../navai/pages";
import { fileFinder, findPageFiles, isReachable, type PageFile } from "./page-files";

/** Reached through a button or from a phone app, and meant to be no voice target. */
const UNLISTED = ["/sign-in", "/sign-in/app"];

/** /docs/[[...slug]] may be built as two files, for /docs and for /docs/[...slug]. */
const formsOf = ({ path }: NavaiRoute) =>
  segmentsOf(path).some(isOptional) ? [path, path.replace(/\[\[.*/, "")] : [path];

export function unlistedPages(routes: NavaiRoute[], pages: PageFile[]): PageFile[] {
  const used = new Set(routes.flatMap(formsOf).map(fileFinder(pages)));
  return pages.filter((page) => !used.has(page) && !UNLISTED.includes(page.path));
}

/** Guards for the pages that `routes` says nothing about. */
export const closeUnlisted = (routes: NavaiRoute[], pages = findPageFiles()): NavaiRoute[] =>
  unlistedPages(routes, pages).map(({ file, path }) => {
    return { name: file, path: path.replace(/\[\[.*/, ""), description: "", signIn: true };
  });

/** What is allowed in a route list, but seldom meant. */
export function routeWarnings(routes: NavaiRoute[], pages = findPageFiles()): string[] {
  return [
    ...findSharedNames(routes),
    ...unlistedPages(routes, pages).map(({ file, path }) =>
      isReachable({ path })
        ? `[navai] ${file} has no entry, so no voice target or menu link.`
        : `[navai] Next.js will not serve ${file}. Percent-encode its folders' names.`,
    ),
  ];
}

/** The entries that the list leaves open to guests, and that a guarded page file may serve. */
export function closedByFiles(routes: NavaiRoute[], files: ServedPath[]): string[] {
  const open = new Set(routesFor(null, routes, files));
  return routesFor(null, routes)
    .filter((route) => !open.has(route))
    .map(
      ({ path }) =>
        `[navai] ${path} is closed to guests, since Next.js may serve it from a guarded folder. Give it a page file, and a z.enum for each parameter under dynamicParams = false.`,
    );
}
