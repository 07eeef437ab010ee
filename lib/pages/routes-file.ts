// Runs in Node, for next.config.ts and scripts, so its imports are relative.
import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import {
  checkRoutes,
  DEFAULT_ROUTES_FILE,
  findRoutesFile,
  tryRoutesFile,
  type NavaiRoute,
} from "../navai/pages";

const EXTENSIONS = ["ts", "tsx", "mts", "js", "jsx", "mjs", "cjs", "json"];

export type ChosenRoutes = { file: string; routes: NavaiRoute[]; warnings: string[] };

/** Reads the list that NAVAI_ROUTES_FILE picks. Throws if the list is malformed. */
export async function readRoutesFile(
  wanted = DEFAULT_ROUTES_FILE,
  root = process.cwd(),
): Promise<ChosenRoutes> {
  const file = locate(wanted, root);
  const { list, warning } = await tryRoutesFile(
    file ?? wanted,
    file ? () => load(path.resolve(root, file)) : undefined,
  );
  if (list) return { file: file!, routes: checkRoutes(list, file), warnings: [] };
  if ((file ?? wanted) === DEFAULT_ROUTES_FILE) {
    throw new Error(warning.replace(" Using the default routes.", ""));
  }
  return { ...(await readRoutesFile(DEFAULT_ROUTES_FILE, root)), warnings: [warning] };
}

function locate(wanted: string, root: string): string | undefined {
  const isFile = (file: string) => {
    try {
      return statSync(path.resolve(root, file)).isFile();
    } catch {
      return false;
    }
  };
  const name = wanted.replaceAll("\\", "/");
  if (isFile(name)) return path.relative(root, path.resolve(root, name)).replaceAll("\\", "/");

  const stem = name
    .replace(/^(@?\/|\.\/)?(src\/)?/, "")
    .replace(new RegExp(`(/index)?(\\.(${EXTENSIONS.join("|")}))?/?$`), "");
  const spellings = [stem, `${stem}/index`, `src/${stem}`, `src/${stem}/index`];
  const files = spellings.flatMap((start) => EXTENSIONS.map((end) => `${start}.${end}`));
  return findRoutesFile(name, files.filter(isFile));
}

function load(file: string): unknown {
  if (/\.json$/i.test(file)) return readFileSync(file);
  // Required late, since a server installed without devDependencies has no tsx.
  const tsx: typeof import("tsx/cjs/api") = createRequire(path.resolve("package.json"))(
    "tsx/cjs/api",
  );
  return tsx.require(file, file);
}
