import { readdirSync } from "node:fs";
import path from "node:path";
import {
  decodeSegment,
  isCatchAll,
  isOutside,
  loosenessOf,
  paramIn,
  segmentsOf,
} from "../navai/pages";
import { STARTER_PATH } from "./address";

export type PageFile = { file: string; path: string };

/** The pages under app/, other than the starter page, with the path that each answers to. */
export const findPageFiles = (root?: string) => findFiles(/^page\.([jt]sx?|mdx)$/, root);

/** The pages and handlers that have parameters. */
export const findDynamicPaths = (root?: string) =>
  findFiles(/^(page|route)\.([jt]sx?|mdx)$/, root)
    .map(({ path }) => path)
    .filter((path) => path.includes("["));

function findFiles(name: RegExp, root = process.cwd()): PageFile[] {
  return readdirSync(path.join(/* turbopackIgnore: true */ root, "app"), { recursive: true })
    .map((file) => String(file).split(path.sep))
    .filter((parts) => name.test(parts.at(-1)!) && !`/${parts.join("/")}`.startsWith(STARTER_PATH))
    .filter((parts) => !parts.some((part) => /^([_@]|\(\.)/.test(part)))
    .map((parts) => ({
      file: ["app", ...parts].join("/"),
      path: `/${parts
        .slice(0, -1)
        .filter((part) => !part.startsWith("("))
        .join("/")}`,
    }));
}

/** Next.js compares a folder's name with the address as sent, so /menú lives in men%C3%BA. */
export function folderOf(segment: string): string {
  if (isCatchAll(segment)) return segment;
  const param = paramIn(segment);
  return param ? `[${param}]` : encodeURI(decodeSegment(segment));
}

/** The page file that Next.js picks for a listed path, if any. */
export function pageFileFor(routePath: string, pages: PageFile[]): PageFile | undefined {
  if (isOutside(routePath)) return undefined;
  const segments = segmentsOf(routePath).map(folderOf);
  const answers = ({ path }: PageFile) => {
    const parts = segmentsOf(path);
    const rest = parts.findIndex((part) => part.includes("[..."));
    const fixed = rest < 0 ? parts : parts.slice(0, rest);
    const least = parts.length - (path.includes("[[") ? 1 : 0);
    return (
      (rest < 0 ? segments.length === least : segments.length >= least) &&
      fixed.every((part, index) => part.startsWith("[") || part === segments[index])
    );
  };
  const looseness = ({ path }: PageFile) => loosenessOf(segmentsOf(path));
  return pages.filter(answers).sort((a, b) => looseness(a).localeCompare(looseness(b)))[0];
}
