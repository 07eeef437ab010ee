import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { decodeSegment, indexOf, isCatchAll, paramIn, type ServedPath } from "../navai/pages";
import { STARTER_PATH } from "./address";

export type PageFile = { file: string; path: string };

/** The pages under app/, other than the starter page, with the path that each answers to. */
export const findPageFiles = (root?: string) =>
  findFiles(/^page$/, root).filter(({ file }) => !file.includes("/@"));

/** Every path that a file answers to: a page, one in a slot, a handler, or an icon and its like. */
export function findServedPaths(root = process.cwd()): ServedPath[] {
  // With this setting, Next.js hands a value that was not prerendered to the next page that fits.
  const limits = findFiles(/^(page|route|layout)$/, root)
    .filter(({ file }) => FIXED_PARAMS.test(readFileSync(inProject(root, file), "utf8")))
    .map(({ file }) => file.replace(/layout\.\w+$/, ""));
  // A catch-all in a slot only fills that slot on other pages.
  const pages = findFiles(/^(page|route)$/, root).filter(({ file }) => !/\/@.*\[\.{3}/.test(file));
  const isLimited = ({ file, path }: PageFile) =>
    path.includes("[") && limits.some((start) => file.startsWith(start));
  const limited = new Set(pages.filter(isLimited).map(({ path }) => path));

  return [
    ...pages.map(({ path }) => ({ path, ...(limited.has(path) && { partial: true }) })),
    ...findMetadataPaths(root),
  ].filter(isReachable);
}

/** They are `partial`, since Next.js adds to the name of one that is in a group or has variants. */
function findMetadataPaths(root: string): ServedPath[] {
  const names = /^((opengraph|twitter)-image|(apple-)?icon)\d?$|^sitemap$/;
  return findFiles(names, root, /\.(\w+)$/).map(({ file, path: folder }) => {
    const name = path
      .basename(file)
      .replace(CODE, "")
      .replace(/^sitemap$/, "$&.xml");
    return { path: path.posix.join(folder, name), partial: true };
  });
}

const CODE = /\.([jt]sx?|mdx)$/;
const FIXED_PARAMS = /^\s*export\s+const\s+dynamicParams\b[^=]*=\s*false/m;

const inProject = (root: string, file: string) => path.join(/* turbopackIgnore: true */ root, file);

/** The files under app/ with one of these names, outside private and intercepting folders. */
export function findFiles(names: RegExp, root = process.cwd(), extension = CODE): PageFile[] {
  const isWanted = (name = "") => extension.test(name) && names.test(name.replace(extension, ""));
  return readdirSync(inProject(root, "app"), { recursive: true })
    .map((file) => String(file).split(path.sep))
    .filter((parts) => isWanted(parts.at(-1)) && !`/${parts.join("/")}`.startsWith(STARTER_PATH))
    .filter((parts) => !parts.some((part) => /^(_|\(\.)/.test(part)))
    .map((parts) => ({
      file: ["app", ...parts].join("/"),
      path: `/${parts
        .slice(0, -1)
        .filter((part) => !/^[(@]/.test(part))
        .join("/")
        .replace(/%5F/g, "_")}`,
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
