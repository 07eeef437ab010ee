import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { mayUse, type NavaiUser } from "@/lib/navai/access";
import { loadNavaiFunctions } from "@/lib/navai/functions/load";
import { routesFor } from "@/lib/navai/routes/access";
import { loadLookups, lookupsFor } from "@/lib/navai/server/lookups";
import { readRoutesFile } from "@/lib/pages/routes-file";
import { writeWordRanks } from "../word-ranks";
import { needsNext } from "./lookups";

export type App = Awaited<ReturnType<typeof loadApp>>;

const IS_MODULE = /\.(ts|tsx|js)$/;
const IS_HELPER = /(^|[\\/])_|\.(d|test|spec)\./;

function modulesIn(folder: string) {
  let files: string[] = [];
  try {
    files = readdirSync(folder, { recursive: true }).map(String);
  } catch {
    // An app need not have the folder.
  }
  return Object.fromEntries(
    files
      .filter((file) => IS_MODULE.test(file) && !IS_HELPER.test(file))
      .map((file) => path.join(folder, file))
      .map((file) => [file, () => import(pathToFileURL(file).href)]),
  );
}

/** The package throws wherever Next.js has not replaced it. */
function allowServerOnly() {
  const require = createRequire(import.meta.url);
  const file = require.resolve("server-only");
  require.cache[file] = { filename: file, loaded: true, exports: {} } as NodeJS.Module;
}

/** The routes and functions that `user` gets. */
export async function loadApp(routesFile: string | undefined, user: NavaiUser | null) {
  writeWordRanks();
  allowServerOnly();
  const [list, client, server] = await Promise.all([
    readRoutesFile(routesFile),
    loadNavaiFunctions(modulesIn("ai/functions/client")),
    loadNavaiFunctions(modulesIn("ai/functions/server")),
  ]);
  const found = await loadLookups(modulesIn("ai/lookups"), list.routes);
  const lookups = lookupsFor(user, found.lookups, { routes: list.routes, allowGuests: true });
  const isLeftOut = await Promise.all(lookups.map((lookup) => needsNext(lookup, user)));
  return {
    user,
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
