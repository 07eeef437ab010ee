import fs from "node:fs";
import path from "node:path";
import * as prettier from "prettier";
import { trackedFiles } from "./git";

const TEXT = /\.([cm]?[jt]sx?|css|md|ya?ml)$|^\.ci\//;

/** The project's files. Changes are held until `save`, so a step that fails leaves none behind. */
export class Project {
  private edits = new Map<string, string>();
  private removed = new Set<string>();
  private kept = new Set(trackedFiles());

  get files() {
    return [...this.kept];
  }

  get textFiles() {
    return this.files.filter((file) => TEXT.test(file));
  }

  has = (file: string) => this.kept.has(file);

  /** Without the byte-order mark that some editors add. */
  read = (file: string) => this.edits.get(file) ?? new TextDecoder().decode(fs.readFileSync(file));

  write(file: string, text: string) {
    if (this.has(file) && text === this.read(file)) return;
    this.kept.add(file);
    this.edits.set(file, text);
  }

  editJson<Json>(file: string, edit: (json: Json) => void) {
    const json = JSON.parse(this.read(file)) as Json;
    const before = JSON.stringify(json);
    edit(json);
    if (JSON.stringify(json) !== before) this.write(file, `${JSON.stringify(json, null, 2)}\n`);
  }

  /** Tells whether any file matched. */
  remove(pattern: RegExp): boolean {
    const files = this.files.filter((file) => pattern.test(file));
    for (const file of files) {
      this.kept.delete(file);
      this.edits.delete(file);
      this.removed.add(file);
    }
    return files.length > 0;
  }

  /** Cuts the lines from each comment "<label>: start" to "<label>: end", and names the files. */
  cutMarked(label: string): string[] {
    const marker = (word: string) => `^[ \\t]*(?://|#|<!--) ${label}: ${word}\\b.*\\r?\\n?`;
    const [start, either] = [marker("start"), marker("(?:start|end)")];
    const block = new RegExp(`${start}(?:(?!${either})[^])*${marker("end")}`, "gm");
    const hasMarker = (text: string) => new RegExp(either, "m").test(text);

    const marked = this.textFiles.filter((file) => hasMarker(this.read(file)));
    for (const file of marked) {
      const rest = this.read(file).replace(block, "");
      if (hasMarker(rest)) {
        throw new Error(
          `In ${file}, "${label}: start" and "${label}: end" do not pair up. Nothing was changed.`,
        );
      }
      this.write(file, rest);
    }
    return marked;
  }

  /** Tells whether anything changed. */
  async save(): Promise<boolean> {
    const formatted = await Promise.all(
      [...this.edits].map(async ([file, text]) => ({ file, text: await format(file, text) })),
    );
    const changed = formatted.filter(
      ({ file, text }) => !fs.existsSync(file) || text !== fs.readFileSync(file, "utf8"),
    );
    for (const file of this.removed) removeWithEmptyFolders(file);
    for (const { file, text } of changed) fs.writeFileSync(file, text);
    // Next.js keeps types for each page, and those of a deleted page would fail the type check.
    for (const types of this.removed.size ? [".next/types", ".next/dev/types"] : []) {
      fs.rmSync(types, { recursive: true, force: true });
    }
    return changed.length + this.removed.size > 0;
  }
}

async function format(filepath: string, text: string) {
  if (filepath.endsWith(".json") || !(await prettier.getFileInfo(filepath)).inferredParser) {
    return text;
  }
  return prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath });
}

function removeWithEmptyFolders(file: string) {
  fs.rmSync(file);
  const isEmpty = (folder: string) => fs.readdirSync(folder).every((name) => name === ".DS_Store");
  for (let folder = path.dirname(file); isEmpty(folder); folder = path.dirname(folder)) {
    fs.rmSync(folder, { recursive: true });
  }
}
