import { readdirSync } from "node:fs";
import path from "node:path";
import { mayUse, type NavaiUser } from "@/lib/navai/access";
import { loadNavaiFunctions } from "@/lib/navai/functions/load";
import { routesFor } from "@/lib/navai/routes/access";
import { loadLookups, lookupsFor } from "@/lib/navai/server/lookups";
import { project } from "../project";
import { needsNext } from "./lookups";

export type App = Awaited<ReturnType<typeof loadApp>>;

function modulesIn(name: string) {
  const folder = path.join(project.ai, name);
  let files: string[] = [];
  try {
    files = readdirSync(folder, { recursive: true }).map(String);
  } catch {
    // An app need not have the folder.
  }
  return Object.fromEntries(
    files
      .filter(project.isModule)
      .map((file) => path.join(folder, file))
      .map((file) => [file, () => project.load(file)]),
  );
}

/** The routes and functions that `user` gets. */
export async function loadApp(routesFile: string | undefined, user: NavaiUser | null) {
  project.prepare();
  const [list, agent, client, server] = await Promise.all([
    project.readRoutes(routesFile),
    project.loadAgent(),
    loadNavaiFunctions(modulesIn("functions/client")),
    loadNavaiFunctions(modulesIn("functions/server")),
  ]);
  const found = await loadLookups(modulesIn("lookups"), list.routes);
  const lookups = lookupsFor(user, found.lookups, { routes: list.routes, allowGuests: true });
  const isLeftOut = await Promise.all(lookups.map((lookup) => needsNext(lookup, user)));
  return {
    user,
    agent,
    lookups: lookups.filter((_, at) => !isLeftOut[at]),
    /** The routes whose values go unchecked here, though the dock looks them up. */
    unchecked: lookups.filter((_, at) => isLeftOut[at]).map(({ route }) => route),
    file: list.file,
    routes: routesFor(user, list.routes),
    functions: [...client.ordered, ...server.ordered].filter((each) => mayUse(each, user)),
    listWarnings: list.warnings,
    warnings: [...client.warnings, ...server.warnings],
    lookupWarnings: found.warnings,
  };
}
