import { paramsOf } from "./paths";
import { rankRoutes } from "./rank";
import type { NavaiRoute, NavigationPlan } from "./types";

export function resolveNavaiRoute(input: string, routes: readonly NavaiRoute[] = []) {
  const plan = planNavigation(input, routes);
  return plan.ok ? plan.path : null;
}

export function planNavigation(
  target: string,
  routes: readonly NavaiRoute[],
  params: Record<string, string> = {},
): NavigationPlan {
  const route = rankRoutes(target, routes)[0]?.route;
  if (!route) return { ok: false, suggestions: [] };
  const { name, path } = route;
  const param = paramsOf(path).find((key) => !params[key]);
  if (param) return { ok: false, suggestions: [], needs: { name, path, param, params } };
  const fill = (_: string, key: string) => encodeURIComponent(params[key] ?? "");
  return { ok: true, path: path.replace(/[[:](\w+)\]?/g, fill) };
}
