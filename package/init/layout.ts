import path from "node:path";
import { codeFilesIn, editProblem, importPath, read, withLines, type Step } from "./files";
import { addVoice } from "./layout-edit";
import type { Project } from "./project";
import { findPages, holds, isInSlot, readFiles } from "./routes/pages";
import { parseCode, stringsIn } from "./syntax";

/** Puts `<Voice />` in the root layout. With `hasDock` false, the owner has to. */
export function planLayout(project: Project): Step & { hasDock: boolean } {
  if (isImported(project)) return { hasDock: true };
  const voice = `${project.ai}/voice`;
  const byHand = (instruction: string, file: string) =>
    withLines(
      instruction,
      `import { Voice } from "${importPath(file, voice)}";`,
      "<Voice />  (as the last child of <body>)",
    );

  const [file, ...others] = findRootLayouts(project);
  if (!file) {
    const instruction = `No layout renders <body> itself. Add these where it is rendered (the path is from ${project.app}):`;
    return { hasDock: false, byHand: [byHand(instruction, `${project.app}/layout`)] };
  }
  const notes = others.map((other) =>
    byHand(`${other} is a root layout too. For a dock on its pages, add:`, other),
  );
  const before = read(file);
  const unsafe = editProblem(file);
  const edit = unsafe ? { problem: unsafe } : addVoice(before, file, importPath(file, voice));
  if ("text" in edit) return { hasDock: true, changes: [{ file, before, ...edit }], notes };
  const instruction = `Add these to ${file}, which was left since ${edit.problem}:`;
  return { hasDock: false, byHand: [byHand(instruction, file)], notes };
}

/** The topmost layouts that render `<body>`. The one with most pages comes first. */
function findRootLayouts(project: Project): string[] {
  const pages = findPages(project);
  const layouts = readFiles(project, /^layout$/)
    .filter((layout) => !isInSlot(layout))
    // Only the text can tell for one that does not parse.
    .filter(({ file, hasBody }) => hasBody ?? read(file).replaceAll("\0", "").includes("<body"));
  return layouts
    .filter((layout) => !layouts.some((above) => above !== layout && holds(above, layout)))
    .map((layout) => ({ ...layout, count: pages.filter((page) => holds(layout, page)).length }))
    .sort((a, b) => b.count - a.count)
    .map(({ file }) => file);
}

/** The owner may have moved the element, such as to the app's providers. */
function isImported({ source, app, ai }: Project): boolean {
  const voice = `${ai}/voice`;
  const isVoice = (file: string, specifier: string) => {
    const stem = specifier.replace(/\.[jt]sx?$/, "");
    if (stem.startsWith(".")) return path.posix.join(path.posix.dirname(file), stem) === voice;
    const unaliased = stem.replace(/^[@~#$](\w*\/(?=ai\/|src\/))?/, "");
    return [unaliased, `src/${unaliased}`].includes(voice);
  };
  return [app, ...["components", "providers"].map((name) => path.posix.join(source, name))]
    .flatMap(codeFilesIn)
    .some((file) => {
      const text = read(file);
      if (!text.includes("/voice")) return false;
      const ast = parseCode(text, file);
      const strings = ast ? stringsIn(ast) : text.split(/["']/);
      return strings.some((specifier) => isVoice(file, specifier));
    });
}
