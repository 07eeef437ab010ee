import type { ReactNode } from "react";
import {
  addressOf,
  indexOf,
  isOptional,
  keptParams,
  paramIn,
  segmentsOf,
  suffixOf,
  type Folder,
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

type Route = MenuEntry & NavaiRoute;

/** The links that the open page allows, in list order, each under the nearest one above it. */
export function menuTree(entries: MenuEntry[], open: Omit<OpenPage, "routes"> = {}): MenuItem[] {
  const routes = entries.map((entry) => ({ ...entry, name: entry.title, description: "" }));
  const page = { ...open, routes };
  const { folderOf } = indexOf(routes);
  // A page is filed under its folder, where those below look for it, and a view under itself.
  const links = new Map<object, { item: MenuItem; above?: Folder<Route> }>();
  for (const route of routes) {
    const own = folderOf(route);
    const item = (route.menu ?? !isRecord(route, own)) && linkTo(route, page);
    if (!item) continue;
    const folder = segmentsOf(route.path).some(isOptional) ? own?.parent : own;
    if (!folder || suffixOf(route.path)) links.set(route, { item, above: folder });
    else links.set(folder, { item, above: folder.parent });
  }

  function listIn(folder?: Folder<Route>): MenuItem[] | undefined {
    if (!folder || isHome(folder)) return undefined;
    return links.get(folder)?.item.children ?? listIn(folder.parent);
  }
  const top: MenuItem[] = [];
  for (const { item, above } of links.values()) (listIn(above) ?? top).push(item);
  return top;
}

function linkTo(route: Route, page: OpenPage): MenuItem | undefined {
  // On a 404 such as /xx/help, the links do not repeat the mistake.
  const isSound = Object.entries(keptParams(route, page)).every(
    ([name, value]) => route.values?.[name]?.includes(value) ?? true,
  );
  const plan = addressOf(route, {}, isSound ? page : undefined);
  const { title, icon } = route;
  return plan.ok ? { title, icon, path: plan.path, children: [] } : undefined;
}

/** Like "/", a home page at /[org] or /[locale] stands beside its pages and not over them. */
const isHome = ({ within: [route], depth }: Folder<Route>) =>
  !route || segmentsOf(route.path).slice(0, depth).every(paramIn);

/** A page such as /orders/[id], with none under it: its link could only ever lead to itself. */
function isRecord({ path, defaults }: Route, folder?: Folder<Route>): boolean {
  const last = segmentsOf(path).at(-1) ?? "";
  const param = paramIn(last);
  if (!param || isOptional(last) || defaults?.[param] || suffixOf(path)) return false;
  return !folder?.children.size;
}
