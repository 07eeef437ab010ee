import { indexOf, isLocal, isOptional, segmentsOf } from "@/lib/navai/pages";
import { read } from "../files";
import { nameOf, nodesIn, parseCode, stringsIn, textOf } from "../syntax";
import { isLanguage } from "./pages";

export type Listed = { has(path: string): boolean; names: string[] };

/** The pages and names in route lists, or nothing if one does not parse. */
export function readListed(files: string[]): Listed | undefined {
  const paths: string[] = [];
  const names: string[] = [];
  for (const file of files) {
    const ast = parseCode(file.endsWith(".json") ? `(${read(file)})` : read(file), file);
    if (!ast) return;
    for (const node of nodesIn(ast)) {
      // Any text that is a path counts, since a helper may build the entries.
      if (/^(String|Template)Literal$/.test(node.type)) paths.push(textOf(ast, node) ?? "");
      if (node.type === "ObjectProperty" && /^(name|synonyms)$/.test(nameOf(node.key) ?? "")) {
        names.push(...stringsIn(node.value));
      }
    }
    // An entry that is commented out was left out on purpose.
    for (const { value } of ast.comments ?? []) {
      paths.push(...(value.match(/(?<=\bpath: *["'`])[^"'`]+/g) ?? []));
    }
  }

  const entries = paths.filter(isLocal).map((path) => ({ path }));
  function has(path: string): boolean {
    // The list may leave out the language, and an optional catch-all.
    const full = segmentsOf(path);
    const spellings = [full, full.filter((segment) => !isLanguage(segment))]
      .flatMap((segments) => [segments, segments.filter((segment) => !isOptional(segment))])
      .map((segments) => ({ path: `/${segments.join("/")}` }));
    const index = indexOf([...entries, ...spellings]);
    return spellings.some((each) => !spellings.includes(index.folderOf(each)?.entries[0] ?? each));
  }
  return { has, names };
}
