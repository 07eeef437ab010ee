import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { decodeSegment, indexOf, isCatchAll, paramIn, type ServedPath } from "../navai/pages";
import { STARTER_PATH } from "./address";

export type PageFile = { file: string; path: string };

/** The pages under app/, other than the starter page, with the path that each answers to. */
export const findPageFiles = (root?: string) =>
  findFiles("page", root).filter(({ file }) => !file.includes("/@"));

/** Every path that a file answers to: a page, one in a slot, or a handler. */
export function findServedPaths(root = process.cwd()): ServedPath[] {
  // With this setting, Next.js hands a value that was not prerendered to the next page that fits.
  const limited = findFiles("page|route|layout", root)
    .filter(({ file }) => FIXED_PARAMS.test(readFileSync(inProject(root, file), "utf8")))
    .map(({ file }) => file.replace(/layout\.\w+$/, ""));
  return findFiles("page|route", root)
    .filter(isReachable)
    .map(({ file, path }) => {
      const partial = path.includes("[") && limited.some((start) => file.startsWith(start));
      return { path, ...(partial && { partial }) };
    });
}

const FIXED_PARAMS = /^\s*export\s+const\s+dynamicParams\b[^=]*=\s*false/m;

const inProject = (root: string, file: string) => path.join(/* turbopackIgnore: true */ root, file);

function findFiles(names: string, root = process.cwd()): PageFile[] {
  const name = new RegExp(`^(${names})\\.([jt]sx?|mdx)$`);
  return readdirSync(inProject(root, "app"), { recursive: true })
    .map((file) => String(file).split(path.sep))
    .filter((parts) => name.test(parts.at(-1)!) && !`/${parts.join("/")}`.startsWith(STARTER_PATH))
    .filter((parts) => !parts.some((part) => /^(_|\(\.)/.test(part)))
    .map((parts) => ({
      file: ["app", ...parts].join("/"),
      path: `/${parts
        .slice(0, -1)
        .filter((part) => !/^[(@]/.test(part))
        .join("/")}`,
    }));
}

/** Next.js compares a folder's name with the address as sent, so /menú lives in men%C3%BA. */
export function folderOf(segment: string): string {
  if (isCatchAll(segment)) return segment;
  const param = paramIn(segment);
  return param ? `[${param}]` : encodeURI(decodeSegment(segment));
}

/** No address is sent with a space or an accent in it. */
export const isReachable = ({ path }: { path: string }) => /^[!-~]+$/.test(path);

/** Gives the file that Next.js picks for a listed path, if any. */
export function fileFinder<File extends { path: string }>(files: File[]) {
  const index = indexOf(files.filter(isReachable));
  return (routePath: string) => index.at(routePath)?.route;
}
