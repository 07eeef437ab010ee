import path from "node:path";
import { editProblem, findModule, lineEndOf, read, withLines, type Step } from "./files";
import type { Project } from "./project";
import { fromLine, nameOf, nodesIn, parseCode } from "./syntax";

const HOOK = "onRouterTransitionStart";
const ENTRY = "navai-runtime/next/instrumentation";
const COMMENT = "// Tells the voice that a page is being left, so that no command runs on it.";
const LINE = `export { ${HOOK} } from "${ENTRY}";`;

export function planInstrumentation({ source, isTyped }: Project): Step {
  const file = findModule("src/instrumentation-client") ?? findModule("instrumentation-client");
  if (!file) {
    const name = `instrumentation-client.${isTyped ? "ts" : "js"}`;
    return { changes: [{ file: path.posix.join(source, name), text: `${COMMENT}\n${LINE}\n` }] };
  }
  const before = read(file);
  if (before.includes("navai-runtime")) return {};

  const ast = parseCode(before, file);
  const mayHaveHook = nodesIn(ast).some(
    (node) =>
      node.type === "ExportAllDeclaration" || [HOOK, "exports"].includes(nameOf(node) ?? ""),
  );
  if (mayHaveHook) {
    const lines = [
      `import { ${HOOK} as tellVoice } from "${ENTRY}";`,
      `export function ${HOOK}(${isTyped ? "url: string, type: string" : "url, type"}) {`,
      "  tellVoice(url);",
      "  // Then yours, such as Sentry.captureRouterTransitionStart(url, type);",
      "}",
    ];
    return { byHand: [withLines(`In ${file}, call the voice's ${HOOK} beside yours:`, ...lines)] };
  }
  const problem = editProblem(file);
  if (problem || !ast) {
    const cause = problem ?? "it does not parse";
    return { byHand: [withLines(`Add this to ${file}, which was left since ${cause}:`, LINE)] };
  }
  const lines = [COMMENT, fromLine(`export { ${HOOK} }`, ENTRY, before, ast), ""];
  const gap = !before.trim() ? [] : /[\r\n]$/.test(before) ? [""] : ["", ""];
  return { changes: [{ file, before, text: before + [...gap, ...lines].join(lineEndOf(before)) }] };
}
