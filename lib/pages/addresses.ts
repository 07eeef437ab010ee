// Runs in Node too, for next.config.ts, so its imports are relative.
import {
  isCatchAll,
  isOptional,
  isOutside,
  optionsOf,
  paramIn,
  segmentsOf,
  type NavaiRoute,
} from "../navai/pages";

/** The values that a `z.enum` allows a parameter. */
export const valuesOf = ({ params }: NavaiRoute, param: string) =>
  optionsOf(params?.[param])?.filter((option) => typeof option === "string");

/** The addresses of a route that are known in advance, which takes a `z.enum` for a parameter. */
export function addressesOf(route: NavaiRoute): string[] {
  if (isOutside(route.path)) return [];
  let paths = [""];
  for (const segment of segmentsOf(route.path)) {
    const steps = stepsFor(segment, route);
    paths = paths.flatMap((start) => steps.map((step) => start + step));
  }
  return paths.map((address) => address || "/");
}

function stepsFor(segment: string, route: NavaiRoute): string[] {
  const param = paramIn(segment);
  if (!param) return [`/${segment}`];
  const steps = (valuesOf(route, param) ?? []).map((value) => {
    const parts = isCatchAll(segment) ? value.split("/") : [value];
    return `/${parts.map(encodeURIComponent).join("/")}`;
  });
  return isOptional(segment) ? ["", ...steps] : steps;
}
