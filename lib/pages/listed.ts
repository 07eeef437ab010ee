import type { NavaiRoute } from "../navai/routes/types";
import { paramIn, routeAt, segmentsOf } from "../navai/routes/paths";
import { routes } from "../routes";
import { titleOf } from "./menu";

export const SITE_NAME = "Voice Starter";

/** The entry that answers to `pathname`, and whether its parameters pass their schemas. */
export async function listedAt(pathname: string) {
  const found = routeAt(pathname, routes);
  if (!found) return undefined;
  const { route, params } = found;
  const verdicts = await Promise.all(
    Object.entries(route.params ?? {}).map(([name, schema]) =>
      schema["~standard"].validate(params[name]),
    ),
  );
  return {
    route,
    params,
    title: [titleOf(route), ...Object.values(params)].join(" "),
    valid: verdicts.every((verdict) => !verdict.issues),
  };
}

/** A route's addresses. With parameters, they are known only if each one is a `z.enum`. */
export function addressesOf({ path, params }: NavaiRoute): string[] {
  let paths = [""];
  for (const segment of segmentsOf(path)) {
    const param = paramIn(segment);
    const values = param ? valuesOf(params?.[param]) : [segment];
    paths = paths.flatMap((start) => values.map((value) => `${start}/${value}`));
  }
  return paths.map((address) => address || "/");
}

function valuesOf(schema: object = {}): string[] {
  const options: unknown[] = "options" in schema ? Object.values(Object(schema.options)) : [];
  return options.filter((option) => typeof option === "string").map(encodeURIComponent);
}
