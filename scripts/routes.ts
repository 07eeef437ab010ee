// `npm run routes` prints the route list. `npm run routes -- "a phrase"` shows where a phrase goes.
import { loadEnv } from "../lib/settings/files";
import { messageOf } from "../lib/navai/errors";
import { routesFor } from "../lib/navai/routes/access";
import { isOutside } from "../lib/navai/routes/paths";
import { rankRoutes } from "../lib/navai/routes/rank";
import { planNavigation } from "../lib/navai/routes/resolve";
import type { NavaiRoute } from "../lib/navai/routes/types";
import { fileFinder, findPageFiles, findServedPaths } from "../lib/pages/page-files";
import { readRoutesFile } from "../lib/pages/routes-file";
import { closedByFiles, routeWarnings } from "../lib/pages/warnings";
import { toTable } from "./table";

const printTable = (rows: string[][]) => console.log(toTable(rows));

function printRoutes(routes: NavaiRoute[]): void {
  const pages = findPageFiles();
  const fileFor = fileFinder(pages);
  const open = new Set(routesFor(null, routes, findServedPaths()));
  const access = (route: NavaiRoute) =>
    open.has(route)
      ? "everyone"
      : (route.roles?.join(", ") ?? (route.signIn ? "signed in" : "as its parent"));
  printTable([
    ["Name", "Path", "Open to", "Page", "Synonyms"],
    ...routes.map((route) => [
      route.name,
      route.path,
      access(route),
      fileFor(route.path)?.file ?? (isOutside(route.path) ? "another site" : "starter page"),
      route.synonyms?.join(", ") ?? "",
    ]),
  ]);
  const warnings = [...routeWarnings(routes, pages), ...closedByFiles(routes, findServedPaths())];
  if (warnings.length) console.warn(`\n${warnings.join("\n")}`);
}

function outcomeOf(phrase: string, routes: NavaiRoute[]): string {
  const plan = planNavigation(phrase, routes);
  if (plan.ok) return `opens ${plan.path}`;
  const { needs, suggestions } = plan;
  if (needs) return `asks for the ${needs.param} of ${needs.path}. ${needs.problem ?? ""}`.trim();
  if (!suggestions.length) return "matches no route";
  return `asks: did you mean ${suggestions.map(({ name }) => name).join(" or ")}?`;
}

function explain(phrase: string, routes: NavaiRoute[]): void {
  console.log(`"${phrase}" ${outcomeOf(phrase, routes)}\n`);
  const rows = rankRoutes(phrase, routes)
    .slice(0, 5)
    .map(({ route, score, reason }) => [score.toFixed(2), route.path, reason]);
  if (rows.length) printTable([["Score", "Path", "Why"], ...rows]);
}

try {
  const { env } = loadEnv();
  const { file, routes, warnings } = await readRoutesFile(env.NAVAI_ROUTES_FILE);
  for (const warning of warnings) console.warn(warning);
  console.log(`${file}: ${routes.length} ${routes.length === 1 ? "route" : "routes"}\n`);

  const phrase = process.argv.slice(2).join(" ").trim();
  if (phrase) explain(phrase, routes);
  else printRoutes(routes);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
