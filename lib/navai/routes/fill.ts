import { keptParams, type OpenPage } from "./open-page";
import { problemWith } from "./param-schema";
import { isCatchAll, isOptional, isOutside, paramIn, segmentsOf, suffixOf } from "./paths";
import type { NavaiRoute, NavigationPlan } from "./types";

export type Params = Record<string, string>;

/** A language shows the same records, whereas another project has other issues. */
export const LANGUAGE_PARAM = /^(locale|lang|language|lng)$/i;

/**
 * The route's address with every parameter checked and encoded, or what is still needed. A value
 * is the one given, else the open page's, else the route's default.
 */
export function addressOf(route: NavaiRoute, given: Params = {}, page?: OpenPage): NavigationPlan {
  const { name, path } = route;
  if (isOutside(path)) return { ok: true, path };
  let kept = page ? keptParams(route, page) : {};
  const params: Params = {};
  const filled: string[] = [];
  let wanted: { param: string; problem?: string } | undefined;

  for (const segment of segmentsOf(path)) {
    const param = paramIn(segment);
    if (!param) {
      filled.push(segment);
      continue;
    }
    const problemOf = (text: string) => problemIn(segment, text, route);
    const value = hasValue(given, param)
      ? String(given[param])
      : [kept[param], route.defaults?.[param]].find((text) => text && !problemOf(text));
    const problem = value && problemOf(value);

    if (value && !problem) {
      params[param] = value;
      filled.push(...partsOf(segment, value).map(encodeURIComponent));
    } else if (problem) wanted ??= { param, problem };
    else if (!isOptional(segment)) wanted ??= { param };
    if (value !== kept[param] && !LANGUAGE_PARAM.test(param)) kept = {};
  }
  if (wanted) return { ok: false, suggestions: [], needs: { name, path, params, ...wanted } };

  const slash = filled.length && /^[^?#]*\/([?#]|$)/.test(path) ? "/" : "";
  return { ok: true, path: `/${filled.join("/")}${slash}${suffixOf(path)}` };
}

const partsOf = (segment: string, value: string) =>
  isCatchAll(segment) ? value.split("/") : [value];

/** Why a value cannot fill one of the route's segments, if it cannot. */
export function problemIn(segment: string, value: string, route: Pick<NavaiRoute, "params">) {
  const inParts = partsOf(segment, value).map((part) => problemWith(part, undefined));
  return inParts.find(Boolean) ?? problemWith(value, route.params?.[paramIn(segment) ?? ""]);
}

/** A placeholder copied from the path, such as `[id]`, `:id` or `{id}`, is no value. */
export function hasValue(params: Params, param: string): boolean {
  const value: unknown = params[param];
  if (typeof value !== "string") return typeof value === "number";
  return !/^(?:|:[a-z][\w-]*|[[{<]+(?:\.{3})?[\w-]+[\]}>]+)$/i.test(value.trim());
}
