import path from "node:path";
import ts from "typescript";
import { COMMAND, ENTRIES, packedPath } from "./manifest";

export const ROOT = path.resolve(import.meta.dirname, "../..");

/** How `try` and `doctor` learn of the app that they run in. */
const SEAM = { file: "scripts/project.ts", code: 'export * from "../package/project";' };
/** What belongs to this app alone. */
const OWN = /^(ai|app|lib\/(auth|shop))\//;

const inRoot = (file: string) => path.relative(ROOT, file).replaceAll("\\", "/");

/** One file out for each file in, so that lazy imports stay lazy and bundlers drop the rest. */
export function compile(): Map<string, string> {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    ...{ noEmit: false, incremental: false, declaration: true, noEmitOnError: true },
    // Stylesheets have no types outside Next.js.
    noUncheckedSideEffectImports: false,
    rootDir: ROOT,
    outDir: path.join(ROOT, "dist"),
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (inRoot(file) === SEAM.file ? SEAM.code : ts.sys.readFile(file));
  const roots = [...Object.values(ENTRIES), COMMAND].map((file) => path.join(ROOT, file));
  const runtime = ts.sys.readDirectory(path.join(ROOT, "lib/navai"), [".ts", ".js"]);
  const program = ts.createProgram([...runtime, ...roots], options, host);

  const files = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (output, code, _, __, [from] = []) => {
    const source = inRoot(from!.fileName);
    if (OWN.test(source)) throw new Error(`The package must not import ${source}.`);
    if (source.endsWith(".json")) return;
    files.set(packedPath(inRoot(output).slice("dist/".length)), relink(code, source, options));
  });
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, host));
  return files;
}

/** Node resolves only whole file names, and the worker's address must name its compiled file. */
function relink(code: string, source: string, options: ts.CompilerOptions): string {
  function packedName(name: string) {
    if (!/^(\.|@\/)/.test(name)) return name;
    const found = ts.resolveModuleName(name, path.join(ROOT, source), options, ts.sys);
    const file = found.resolvedModule?.resolvedFileName;
    if (!file || file.endsWith(".json")) return name;
    const target = packedPath(inRoot(file).replace(/\.d\.ts$/, ".js"));
    const relative = path.posix.relative(path.posix.dirname(packedPath(source)), target);
    return relative.replace(/^(?!\.)/, "./");
  }
  return importsIn(ts.createSourceFile("file.ts", code, ts.ScriptTarget.Latest, true))
    .reduceRight((text, { text: name, end }) => {
      const start = end - 1 - name.length;
      return text.slice(0, start) + packedName(name) + text.slice(end - 1);
    }, code)
    .replace(/(new URL\("\.\.?\/[^"]*)\.ts"/g, '$1.js"');
}

/** By the syntax, since `init` holds the owner's files as text, imports and all. */
function importsIn(node: ts.Node): ts.StringLiteral[] {
  if (!ts.isStringLiteral(node)) return node.getChildren().flatMap(importsIn);
  const { parent } = node;
  const isImport =
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isImportTypeNode(parent.parent) ||
    (ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword);
  return isImport ? [node] : [];
}
