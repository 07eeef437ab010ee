import { editProblem, insertInto, read, type Insertion, type Step } from "./files";
import type { Project } from "./project";
import { nodesIn, parseCode, propertyOf } from "./syntax";

const COMMAND = "navai-runtime models";
const RUNS = {
  // `next` alone is `next dev`.
  dev: /(^|[\s"'(&|;/])next\s+dev\b|(^|[&|;]\s*|--\s+|=\S*\s+)next(\s*($|[&|;])|\s+-)/,
  build: /(^|[\s"'(&|;/])next\s+build\b/,
};

/** The copy goes in the script itself, since Yarn and `ignore-scripts` skip a pre-script. */
export function planScripts({ manifest: { scripts = {} } }: Project): Step {
  const copies = (name: string) => String(scripts[name]).includes(COMMAND);
  if (copies("postinstall")) return {};

  const byHand: string[] = [];
  const wanted = Object.entries(RUNS).flatMap(([kind, pattern]) => {
    const names = Object.keys(scripts).filter((name) => pattern.test(scripts[name] ?? ""));
    if (names.length) return names;
    if (scripts[kind]) return kind;
    byHand.push(`No script runs "next ${kind}". Run "${COMMAND}" before it on each machine.`);
    return [];
  });
  const names = [...new Set(wanted)].filter((name) => !copies(name) && !copies(`pre${name}`));
  if (!names.length) return { byHand };

  const file = "package.json";
  const before = read(file);
  const starts = scriptStarts(before, names);
  const problem = editProblem(file);
  if (problem || starts.length < names.length) {
    const cause = `${file} was left since ${problem ?? "its scripts were not found"}`;
    return { byHand: [...byHand, `${cause}. Start ${names.join(" and ")} with: ${COMMAND} && `] };
  }
  const insertions = starts.map((at): Insertion => [at, `${COMMAND} && `]);
  return { changes: [{ file, before, text: insertInto(before, insertions) }], byHand };
}

/** Where the text of each script starts. The added bracket makes up for the opening quote. */
function scriptStarts(json: string, names: string[]): number[] {
  const ast = parseCode(`(${json})`);
  if (!ast) return [];
  const root = nodesIn(ast).find(({ type }) => type === "ObjectExpression");
  const scripts = propertyOf(ast, root, "scripts");
  return names.flatMap((name) => propertyOf(ast, scripts, name)?.start ?? []);
}
