import type { NavaiRoute } from "./types";

export type RankedRoute = { route: NavaiRoute; score: number; reason: string };

export function rankRoutes(input: string, routes: readonly NavaiRoute[]): RankedRoute[] {
  const text = ` ${input
    .toLowerCase()
    .replace(/[.,!?]/g, "")
    .trim()} `;
  return routes
    .flatMap((route) =>
      [route.path, route.name, ...(route.synonyms ?? [])]
        .filter((name) => text.includes(` ${name.toLowerCase()} `))
        .map((name) => ({ route, score: name.length / text.length, reason: `holds "${name}"` })),
    )
    .sort((a, b) => b.score - a.score);
}
