import { optionsOf } from "../routes/params";
import { paramsOf } from "../routes/paths";
import type { NavaiRoute } from "../routes/types";

/**
 * What a second reading may find: each name of each page, and for a page with a parameter, each
 * value that its schema lists. Numbers are left out, since a guessed one opens a wrong page.
 */
export function vocabularyOf(routes: NavaiRoute[]): string[] {
  return routes.flatMap(({ name, synonyms = [], path, params }) => {
    const names = [name, ...synonyms];
    const [param] = paramsOf(path);
    const values = param ? (optionsOf(params?.[param]) ?? []) : [];
    const spoken = values.map((value) => String(value).replace(/[-_]/g, " "));
    return [...names, ...spoken.flatMap((value) => names.map((name) => `${name} ${value}`))];
  });
}
