import type { NavaiRoute } from "@/lib/navai/pages";
import { findModule, importPath, read, withLines, type Step } from "../files";
import type { Project } from "../project";
import { routesFile } from "../templates";
import { draftRoutes } from "./draft";
import { readListed } from "./listed";

/** Drafts the route list or, where there is one, says which pages it lacks. */
export function planRoutes(project: Project): Step {
  const stem = `${project.ai}/routes`;
  const file = `${stem}.${project.isTyped ? "ts" : "js"}`;
  const own = findModule(stem);
  const navai = findNavaiList();
  if (own) {
    const isLinked = navai && read(own).includes(importPath(own, withoutExtension(navai)));
    return { notes: newPages(project, isLinked ? [navai, own] : [own]) };
  }
  if (navai) {
    const text = `export * from "${importPath(file, withoutExtension(navai))}";\n`;
    return { changes: [{ file, text }], notes: newPages(project, [navai]) };
  }

  const { routes, skipped } = draftRoutes(project);
  const notes = [`${file} lists ${pagesIn(routes)}. Check the names: they are what visitors say.`];
  if (skipped.length) {
    notes.push(withLines("Left out of the list, whose pages the voice prefetches:", ...skipped));
  }
  return { changes: [{ file, text: routesFile(project, routes.flatMap(linesOf)) }], notes };
}

/** NAVAI keeps its list in src/ai, wherever the app's folder is. */
const findNavaiList = () =>
  ["src/ai/routes", "ai/routes"]
    .map(findModule)
    .find((file) => file && /export const NAVAI_ROUTE/.test(read(file)));

const withoutExtension = (file: string) => file.replace(/\.\w+$/, "");

const pagesIn = ({ length }: NavaiRoute[]) => `${length} ${length === 1 ? "page" : "pages"}`;

function newPages(project: Project, files: string[]): string[] {
  const listed = readListed(files);
  if (!listed) return [`${files[0]} does not parse, so new pages were not looked for.`];
  const { routes } = draftRoutes(project, listed);
  if (!routes.length) return [];
  return [withLines(`${files[0]} lacks ${pagesIn(routes)}. To paste:`, ...routes.flatMap(linesOf))];
}

function linesOf({ name, path, description, synonyms, defaults }: NavaiRoute): string[] {
  const text = (value: string) => JSON.stringify(value);
  const fields = [
    `name: ${text(name)}`,
    `path: ${text(path)}`,
    `description: ${text(description)}`,
  ];
  if (synonyms) fields.push(`synonyms: [${synonyms.map(text).join(", ")}]`);
  for (const [param, value] of Object.entries(defaults ?? {})) {
    fields.push(`defaults: { ${param}: ${text(value)} }`);
  }
  const line = `{ ${fields.join(", ")} },`;
  return line.length <= 98 ? [line] : ["{", ...fields.map((field) => `  ${field},`), "},"];
}
