import { holds, plainPath, type Page } from "./pages";
import { pathNames, spoken } from "./path-names";

const SEPARATOR = /\s*[|·•»›—]\s*|\s+[-–/]\s+|\s*:+\s+/;
/** A longer title, a sentence or a greeting is not what anyone calls the page. */
const MAX_WORDS = 4;
const SENTENCE = /[!?.…]\s*$|^\s*(welcome|hello|hi|hey)\b/i;

const partsOf = (title = "") =>
  title
    .replace(/\s+/g, " ")
    .split(SEPARATOR)
    .filter((part) => !SENTENCE.test(part))
    .map(spoken)
    .filter((part) => /\p{L}/u.test(part));

const isRoot = (layout: Page) => layout.hasBody || /^(src\/)?app\/[^/]+$/.test(layout.file);

/** Fills in a page's title and description from a layout that holds no other page. */
export function withLayout(page: Page, pages: Page[], layouts: Page[]): Page {
  const own = layouts.findLast(
    (layout) =>
      layout.title &&
      !isRoot(layout) &&
      holds(layout, page) &&
      pages.every((other) => other === page || !holds(layout, other)),
  );
  const { title = own?.title, description = own?.description } = page;
  return { ...page, title, description };
}

/** Gives a page's name from its title or heading, without the site's name or the section's. */
export function titleReader(pages: Page[], layouts: Page[], packageName?: string) {
  const siteNames = [
    spoken(packageName ?? ""),
    ...layouts.flatMap((layout) => partsOf(isRoot(layout) ? layout.title : "")),
    ...layouts.flatMap(({ template }) => partsOf(template?.replace("%s", ""))),
  ];
  const allParts = pages.flatMap(({ title, heading }) => [
    ...new Set([...partsOf(title), ...partsOf(heading)]),
  ]);
  const isShared = (part: string) =>
    siteNames.includes(part) || allParts.indexOf(part) !== allParts.lastIndexOf(part);

  function nameIn(text: string | undefined, own: string): string | undefined {
    const all = partsOf(text);
    if (all.some((part) => part.replace(/ (page|view|screen)$/, "") === own)) return own;
    // "Section: Page", but "Page | Site".
    const parts = (text?.includes(": ") ? all.reverse() : all).filter((part) => !isShared(part));
    const name = parts.find((part) => part.includes(own)) ?? parts[0];
    return name && name.split(" ").length <= MAX_WORDS ? name : undefined;
  }

  return ({ path, title, heading }: Page) => {
    const [own] = pathNames(path);
    if (plainPath(path) !== "/") return nameIn(title, own) ?? nameIn(heading, own);
    // A home page's heading, or a title in several parts, is the brand and its slogan.
    return SEPARATOR.test(title ?? "") ? undefined : nameIn(title, own);
  };
}
