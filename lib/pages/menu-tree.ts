import type { ReactNode } from "react";
import {
  addressOf,
  isOptional,
  isOutside,
  keptParams,
  paramIn,
  segmentsOf,
  suffixOf,
  type NavaiRoute,
  type OpenPage,
} from "../navai/pages";

export type MenuEntry = Pick<NavaiRoute, "path" | "menu" | "defaults"> & {
  title: string;
  icon?: ReactNode;
  /** What each `z.enum` parameter allows. */
  values?: Record<string, string[] | undefined>;
};

export type MenuItem = { title: string; path: string; icon?: ReactNode; children: MenuItem[] };

/** The links that the open page allows, in list order, each under the nearest one above it. */
export function menuTree(entries: MenuEntry[], open: Omit<OpenPage, "routes"> = {}): MenuItem[] {
  const routes = entries.map((entry) => ({ ...entry, name: entry.title, description: "" }));
  const items = new Map<string, MenuItem>();
  for (const route of routes) {
    if (!(route.menu ?? !isRecord(route, entries))) continue;
    const page = { ...open, routes };
    // On a 404 such as /xx/help, the links do not repeat the mistake.
    const isSound = Object.entries(keptParams(route, page)).every(
      ([name, value]) => route.values?.[name]?.includes(value) ?? true,
    );
    const plan = addressOf(route, {}, isSound ? page : undefined);
    const { title, icon } = route;
    if (plan.ok) items.set(placeOf(route.path), { title, icon, path: plan.path, children: [] });
  }

  const top: MenuItem[] = [];
  for (const [place, item] of items) {
    let above = isOutside(place) ? "" : place;
    do above = above.replace(/(\/[^/?#]*|[?#].*)$/, "");
    while (above && !items.has(above));
    // Like "/", a home page at /[org] or /[locale] stands beside its pages and not over them.
    (/^(\/\*)*$/.test(above) ? top : items.get(above)!.children).push(item);
  }
  return top;
}

/** A path with its parameters unnamed, so that /a/:id/b is found under /a/[id]. */
function placeOf(path: string): string {
  if (isOutside(path)) return path;
  const segments = segmentsOf(path).filter((part) => !isOptional(part));
  return segments.map((part) => (paramIn(part) ? "/*" : `/${part}`)).join("") + suffixOf(path);
}

/** A page such as /orders/[id], with none under it: its link could only ever lead to itself. */
function isRecord({ path, defaults }: MenuEntry, entries: MenuEntry[]): boolean {
  const last = segmentsOf(path).at(-1) ?? "";
  const param = paramIn(last);
  if (!param || isOptional(last) || defaults?.[param] || suffixOf(path)) return false;
  return !entries.some((other) => placeOf(other.path).startsWith(`${placeOf(path)}/`));
}
