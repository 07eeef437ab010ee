import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import type { Project } from "./project";

// The sample is these folders, and what a comment with this label marks.
const FOLDERS = /^(app\/\(shop\)|(ai\/.+|components|lib|tests)\/shop)\//;
const LABEL = "Sample shop";
const HOME = "app/page.tsx";
const PICTURE = /^docs\/screenshot\.png$/;

const template = (name: string) => fs.readFileSync(path.join(import.meta.dirname, name), "utf8");

/** Tells whether there was a sample. If not, the pages and the README are the owner's, and stay. */
export function removeSample(project: Project, name: string): boolean {
  const marked = project.cutMarked(LABEL);
  const isSampleHome = project.has(HOME) && project.read(HOME).startsWith(`// ${LABEL}`);
  // An owner may have a lib/shop of their own by now, so folders alone prove nothing.
  if (!marked.length && !isSampleHome) return false;

  project.remove(FOLDERS);
  for (const file of marked.filter((file) => /\.tsx?$/.test(file) && project.has(file))) {
    project.write(file, withoutUnusedImports(file, project.read(file)));
  }
  if (isSampleHome) project.write(HOME, template("home.tsx"));

  const title = name.replace(/[\\`*_[\]<>&#~|$]/g, "\\$&");
  project.write("README.md", `# ${title}\n\n${template("readme.txt")}`);
  const docs = project.files.filter((file) => file.endsWith(".md"));
  if (!docs.some((file) => project.read(file).includes("screenshot.png)"))) project.remove(PICTURE);
  return true;
}

/** The compiler decides, so an import stays if the owner's own lines use it. */
function withoutUnusedImports(fileName: string, code: string): string {
  const service = ts.createLanguageService({
    getScriptFileNames: () => [fileName],
    getScriptVersion: () => "1",
    getScriptSnapshot: (file) =>
      file === fileName ? ts.ScriptSnapshot.fromString(code) : undefined,
    getCompilationSettings: () => ({ noLib: true, noResolve: true, jsx: ts.JsxEmit.Preserve }),
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "",
    fileExists: () => false,
    readFile: () => undefined,
  });
  const mode = ts.OrganizeImportsMode.RemoveUnused;
  const [edits] = service.organizeImports({ type: "file", fileName, mode }, {}, {});
  return (edits?.textChanges ?? [])
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce(
      (text, { span, newText }) =>
        text.slice(0, span.start) + newText + text.slice(span.start + span.length),
      code,
    );
}
