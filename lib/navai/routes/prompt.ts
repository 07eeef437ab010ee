import type { NavaiRoute } from "./types";

/** One line a route: `- profile (/profile), aliases: account, settings`. */
export function getNavaiRoutePromptLines(routes: readonly NavaiRoute[] = []): string[] {
  return routes.map(({ name, path, synonyms }) => {
    const aliases = synonyms?.length ? `, aliases: ${synonyms.join(", ")}` : "";
    return `- ${name} (${path})${aliases}`.replace(/\s+/g, " ");
  });
}
