import { LANGUAGE_PARAM, routeAt } from "../navai/pages";
import { routes } from "../routes";
import { titleOf } from "./menu";

export const SITE_NAME = "Voice Starter";

/** The entry that answers to `pathname`, and whether its parameters pass their schemas. */
export async function listedAt(pathname: string) {
  const found = routeAt(pathname, routes);
  if (!found) return undefined;
  const { route, params } = found;
  const verdicts = await Promise.all(
    Object.entries(params).map(([name, value]) =>
      route.params?.[name]?.["~standard"].validate(value),
    ),
  );
  const values = Object.keys(params).flatMap((name) =>
    LANGUAGE_PARAM.test(name) ? [] : params[name],
  );
  return {
    route,
    params,
    /** What a visitor would say after the page's name. */
    values,
    title: route.title ?? [titleOf(route), ...values].join(" "),
    valid: verdicts.every((verdict) => !verdict?.issues),
  };
}
