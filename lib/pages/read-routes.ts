import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { checkRoutes, findRoutesFile, tryRoutesFile, type NavaiRoute } from "../navai/pages";

const EXTENSIONS = ["ts", "tsx", "mts", "js", "jsx", "mjs", "cjs", "json"];

export type ChosenRoutes = { file: string; routes: NavaiRoute[]; warnings: string[] };

type Source = { root: string; defaultFile: string; load(file: string): unknown };

/** The list in `wanted`, or else the default list and a warning. Throws if it is malformed. */
export async function readRoutes(wanted: string, source: Source): Promise<ChosenRoutes> {
  const { root, defaultFile, load } = source;
  const file = locate(wanted, root);
  const read = (found: string) => (/\.json$/i.test(found) ? readFileSync(found) : load(found));
  const { list, warning } = await tryRoutesFile(
    file ?? wanted,
    file ? () => read(path.resolve(root, file)) : undefined,
  );
  if (list) return { file: file!, routes: checkRoutes(list, file), warnings: [] };
  if ((file ?? wanted) === defaultFile) {
    throw new Error(warning.replace(" Using the default routes.", ""));
  }
  return { ...(await readRoutes(defaultFile, source)), warnings: [warning] };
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
