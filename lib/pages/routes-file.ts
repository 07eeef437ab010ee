// Runs in Node, for next.config.ts and scripts, so its imports are relative.
import { createRequire } from "node:module";
import path from "node:path";
import { DEFAULT_ROUTES_FILE } from "../navai/pages";
import { readRoutes } from "./read-routes";

/** Reads the list that NAVAI_ROUTES_FILE picks. Throws if the list is malformed. */
export const readRoutesFile = (wanted = DEFAULT_ROUTES_FILE, root = process.cwd()) =>
  readRoutes(wanted, { root, defaultFile: DEFAULT_ROUTES_FILE, load });

function load(file: string): unknown {
  // Required late, since a server installed without devDependencies has no tsx.
  const tsx: typeof import("tsx/cjs/api") = createRequire(path.resolve("package.json"))(
    "tsx/cjs/api",
  );
  return tsx.require(file, file);
}
