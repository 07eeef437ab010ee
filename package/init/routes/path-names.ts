import { decodeSegment, paramIn, segmentsOf } from "@/lib/navai/pages";
import { plainPath } from "./pages";

const VERB = /^(new|create|add|edit)$/;
/** What a parameter's name may hold that does not say what its value is. */
const GENERIC = /(^| )(id|uid|uuid|slugs?|key|handle|path|rest|params?|segments?|all)$/;

/** Lower-case words, as a visitor would say them. */
export const spoken = (text: string) =>
  text
    .normalize()
    .toLowerCase()
    .replace(/&/g, " and ")
    .replace(/’/g, "'")
    .replace(/[^\p{L}\p{M}\p{N}']+|\ufe0f/gu, " ")
    .replace(/ +/g, " ")
    .trim();

const wordsIn = (name: string) =>
  spoken(decodeSegment(name).replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4"));

function singular(words: string): string {
  if (/(ss|us|is|ics|\b(news|series|species|alias|canvas))$/.test(words)) return words;
  if (/\b(movie|cookie|cache)s$/.test(words)) return words.slice(0, -1);
  return words
    .replace(/\bpeople$/, "person")
    .replace(/(?<=\w\w)ies$/, "y")
    .replace(/(?<=ss|sh|ch|x|status|alias)es$|(?<=\w\w)s$/, "");
}

/** One term for each thing in a path: /admin/users/[id]/edit gives "admin" and "edit user". */
function termsOf(path: string): string[] {
  const terms: string[] = [];
  let folder: string | undefined;
  for (const segment of segmentsOf(plainPath(path))) {
    const param = paramIn(segment);
    const last = terms.at(-1);
    if (param) {
      const word = wordsIn(param).replace(GENERIC, "");
      if (folder && last === folder && isAbout(folder, word)) terms.splice(-1, 1, singular(folder));
      else terms.push(word || singular(folder ?? "page"));
    } else {
      folder = wordsIn(segment);
      if (last && VERB.test(folder)) folder = `${folder} ${singular(terms.pop() ?? "")}`;
      if (folder) terms.push(folder);
    }
  }
  return terms.filter((term, at) => term !== terms[at - 1]);
}

/** Whether the folder names the parameter's record, as /products/[sku] does and /u/[user] not. */
const isAbout = (folder: string, param: string) =>
  !param || singular(folder) !== folder || VERB.test(folder.split(" ")[0] ?? "");

/** The names that a path suggests, best first. Each further one adds a parent's word. */
export function pathNames(path: string): [string, ...string[]] {
  const terms = termsOf(path);
  const own = terms.pop() || (plainPath(path) === "/" ? "home" : "page");
  const [, verb = "", thing = own] = /^((?:new|create|add|edit) )(.+)/.exec(own) ?? [];
  return [own, ...terms.map((_, at) => `${verb}${[...terms.slice(-at - 1), thing].join(" ")}`)];
}
