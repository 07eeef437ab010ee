import {
  accessSync,
  constants,
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
} from "node:fs";
import path from "node:path";

// Paths here start at the project's root, which is the working directory, and use "/".

/** A file to write. One that is edited has its text `before`. */
export type Change = { file: string; text: string; before?: string };

/** What one part of the setup writes, leaves for the owner to do, and has to say. */
export type Step = { changes?: Change[]; byHand?: string[]; notes?: string[] };

export const CODE = /\.[cm]?[jt]sx?$/;
const EXTENSIONS = ["ts", "tsx", "mts", "js", "jsx", "mjs", "cjs", "json"];

export const read = (file: string) => readFileSync(file, "utf8");

/** The file that an import of `stem` would find. */
export const findModule = (stem: string) =>
  [stem, `${stem}/index`]
    .flatMap((name) => EXTENSIONS.map((extension) => `${name}.${extension}`))
    .find((file) => existsSync(file));

export const codeFilesIn = (folder: string) =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [])
    .filter((entry) => entry.isFile() && CODE.test(entry.name))
    .map((entry) => path.join(entry.parentPath, entry.name).replaceAll(path.sep, "/"));

/** How `file` imports `target`. It is relative, since the app may have no alias. */
export const importPath = (file: string, target: string) =>
  path.posix.relative(path.posix.dirname(file), target).replace(/^(?!\.\.)/, "./");

/** Why a file cannot be written back as it was read, if it cannot. */
export function editProblem(file: string): string | undefined {
  if (path.relative(realpathSync("."), realpathSync(file)) !== path.normalize(file)) {
    return "it is a link to another file";
  }
  const bytes = readFileSync(file);
  if (bytes.includes(0) || !Buffer.from(bytes.toString()).equals(bytes)) return "it is not UTF-8";
  try {
    accessSync(file, constants.W_OK);
  } catch {
    return "it is read-only";
  }
}

export const lineEndOf = (text: string) => /\r\n?|\n/.exec(text)?.[0] ?? "\n";

export type Insertion = [at: number, added: string];

export const insertInto = (text: string, insertions: Insertion[]) =>
  insertions
    .toSorted(([a], [b]) => b - a)
    .reduce((all, [at, added]) => all.slice(0, at) + added + all.slice(at), text);

/** An instruction, with the lines to paste below it. */
export const withLines = (instruction: string, ...lines: string[]) =>
  [instruction, ...lines.map((line) => `  ${line}`)].join("\n");
