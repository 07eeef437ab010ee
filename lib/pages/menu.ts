import type { NavaiUser } from "../navai/access";
import { routesFor } from "../navai/routes/access";
import { paramsOf } from "../navai/routes/paths";
import type { NavaiRoute } from "../navai/routes/types";

export type MenuItem = { title: string; path: string; children: MenuItem[] };

export const titleOf = ({ name }: NavaiRoute) =>
  name.trim().replace(/^./u, (first) => first.toUpperCase());

/** The pages that `user` can be given a link to. */
export const linksFor = (user: NavaiUser | null, routes: NavaiRoute[]) =>
  routesFor(user, routes).filter(({ menu, path }) => menu !== false && !paramsOf(path).length);

/** In list order, with each page under the nearest listed page above it. */
export function menuFor(user: NavaiUser | null, routes: NavaiRoute[]): MenuItem[] {
  const items = new Map<string, MenuItem>(
    linksFor(user, routes).map((route) => [
      route.path.replace(/\/$/, ""),
      { title: titleOf(route), path: route.path, children: [] },
    ]),
  );
  const top: MenuItem[] = [];
  for (const [path, item] of items) {
    let above = path;
    do above = above.slice(0, above.lastIndexOf("/"));
    while (above && !items.has(above));
    (above ? items.get(above)!.children : top).push(item);
  }
  return top;
}
