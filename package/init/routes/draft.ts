import { LANGUAGE_PARAM, paramsOf, type NavaiRoute } from "@/lib/navai/pages";
import type { Project } from "../project";
import { findDefaultLanguage } from "./language";
import type { Listed } from "./listed";
import { keyOf, uniqueNames } from "./names";
import { findPages, readFiles, reasonToSkip, targetOf } from "./pages";
import { pathNames } from "./path-names";
import { titleReader, withLayout } from "./titles";

/** An entry for each page that is not `listed` yet, and why some pages get none. */
export function draftRoutes(project: Project, listed?: Listed) {
  const layouts = readFiles(project, /^layout$/);
  const all = findPages(project).map((page, _, pages) => withLayout(page, pages, layouts));
  const skipped = all.flatMap((page) => {
    const reason = reasonToSkip(page);
    return reason ? `${page.path}: ${reason}` : [];
  });
  const safe = all.filter((page) => !reasonToSkip(page));
  const targets = new Map(safe.map((page) => [page, targetOf(page, safe)]));
  const shown = safe.filter((page) => !targets.get(page));
  const pages = shown.filter(({ path }) => !listed?.has(path));

  const titleOf = titleReader(shown, layouts, project.manifest.name);
  const taken = listed?.names ?? [];
  const names = uniqueNames(
    pages.map((page) => ({ path: page.path, title: titleOf(page) })),
    taken,
  );

  // A path's own word, and that of each page that redirects to it.
  const wordsFor = new Map(shown.map((page) => [page, new Set([pathNames(page.path)[0]])]));
  for (const [page, target] of targets) {
    if (target) wordsFor.get(target)?.add(titleOf(page) ?? pathNames(page.path)[0]);
  }
  const words = [...wordsFor.values()].flatMap((each) => [...each]);
  const claims = [...taken, ...names.values(), ...words].map(keyOf);
  const isFree = (word: string) => claims.indexOf(keyOf(word)) === claims.lastIndexOf(keyOf(word));

  const languageIn = (path: string) => paramsOf(path).find((param) => LANGUAGE_PARAM.test(param));
  const language = pages.some(({ path }) => languageIn(path)) && findDefaultLanguage(project);

  const routes = pages.map((page): NavaiRoute => {
    const { path, description = "" } = page;
    const synonyms = [...(wordsFor.get(page) ?? [])].filter(isFree);
    const param = languageIn(path);
    return {
      name: names.get(path) ?? path,
      path,
      description: description.replace(/\s+/g, " ").trim(),
      ...(synonyms.length > 0 && { synonyms }),
      ...(param && language && { defaults: { [param]: language } }),
    };
  });
  return { routes, skipped };
}
