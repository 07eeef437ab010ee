import { createElement, type ComponentType } from "react";
import { paramsOf, routesFor, type NavaiRoute, type NavaiUser } from "../navai/pages";
import { valuesOf } from "./addresses";
import type { MenuEntry } from "./menu-tree";

export const titleOf = ({ name, title }: NavaiRoute) =>
  title ?? name.trim().replace(/^./u, (first) => first.toUpperCase());

/** The pages that `user` can be given a link to from anywhere. */
export const linksFor = (user: NavaiUser | null, routes: NavaiRoute[]) =>
  routesFor(user, routes).filter(({ menu, path }) => menu !== false && !paramsOf(path).length);

/** What the menu needs of the routes that `user` may open, as plain data with no zod in it. */
export const entriesFor = (user: NavaiUser | null, routes: NavaiRoute[]): MenuEntry[] =>
  routesFor(user, routes).map((route) => {
    const { path, menu, icon, defaults, params } = route;
    const values = paramsOf(path).map((name) => [name, valuesOf(route, name)]);
    // Only what is set, since this goes into every page's HTML.
    return {
      title: titleOf(route),
      path,
      ...(menu !== undefined && { menu }),
      ...(isComponent(icon) && { icon: createElement(icon) }),
      ...(defaults && { defaults }),
      ...(params && { values: Object.fromEntries(values) }),
    };
  });

/** A function, or what `forwardRef` and `memo` make of one. */
const isComponent = (value: unknown): value is ComponentType =>
  typeof value === "function" || "$$typeof" in Object(value);
