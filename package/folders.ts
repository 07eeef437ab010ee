import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** The folder that holds `app/`, from the project's root. Next.js prefers the root to `src`. */
export const findSourceFolder = (root = process.cwd()) =>
  [".", "src"].find((folder) => existsSync(path.join(root, folder, "app")));

/** The names that the voice needs in its folder. A route list may be there already. */
const NEEDED = /^(agent|voice|functions|lookups)(\.\w+)?$/;
const ROUTES = /^routes(\.\w+)?$/;
const OURS = /navai-runtime|NAVAI_ROUTE/;

/**
 * Where the voice's files are or will go: `ai`, beside `app`. If the app has other things there
 * under the same names, which must not become functions for the model, it is `ai/navai`.
 */
export function findAiFolder(root = process.cwd()): string {
  const usual = path.posix.join(findSourceFolder(root) ?? ".", "ai");
  const apart = `${usual}/navai`;
  const namesIn = (folder: string) =>
    existsSync(path.join(root, folder)) ? readdirSync(path.join(root, folder)) : [];
  const isOurs = (name: string) =>
    name.includes(".") && OURS.test(readFileSync(path.join(root, usual, name), "utf8"));

  const names = namesIn(usual);
  if (names.some((name) => /^(agent|voice)\./.test(name) && isOurs(name))) return usual;
  const isTaken = names.some((name) => NEEDED.test(name) || (ROUTES.test(name) && !isOurs(name)));
  return isTaken || namesIn(apart).length ? apart : usual;
}

/**
 * For `require.context`: the modules in a folder, but not what starts with `_` or has a second dot,
 * as a test does. It has no look-ahead, which fails the whole app on an early Turbopack.
 */
export const modulePattern = (folder: string) =>
  new RegExp(String.raw`^\./${folder}(/[^_./][^./]*)+(\.fn)?\.[jt]sx?$`);
