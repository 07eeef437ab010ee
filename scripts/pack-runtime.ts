// Builds lib/navai into an npm tarball. Usage: npm run pack:runtime [-- <folder for the tarball>]
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import app from "../package.json";
import { writeWordRanks } from "./word-ranks";

const ROOT = path.resolve(import.meta.dirname, "..");
const SOURCE = path.join(ROOT, "lib/navai");
const NAME = "navai-runtime";
const ENTRIES = { ".": "index", "./server": "server", "./mobile": "mobile" };

const DEPENDENCIES = ["dom-accessibility-api", "stemmer"] as const;

/** Each is optional, because no entry needs them all. */
const PEERS = {
  "@openai/agents": app.dependencies["@openai/agents"],
  react: ">=18",
  "react-native-webrtc": ">=124",
  zod: app.dependencies.zod,
};

/** Node resolves only whole file names, and the worker's address must name its compiled file. */
function withExtensions(code: string, sourceDir: string) {
  const isFolder = (name: string) => fs.existsSync(path.join(sourceDir, name, "index.ts"));
  return code
    .replace(
      /(\bfrom |\bimport\(|^import )"(\.\.?\/[^"]*?)(\.js)?"/gm,
      (_, lead, name) => `${lead}"${name}${isFolder(name) ? "/index" : ""}.js"`,
    )
    .replace(/(new URL\("\.\.?\/[^"]*)\.ts"/g, '$1.js"');
}

/** One file out for each file in, so that lazy imports stay lazy and bundlers drop the rest. */
function compile(outDir: string) {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const program = ts.createProgram(ts.sys.readDirectory(SOURCE, [".ts", ".js"]), {
    ...options,
    ...{ noEmit: false, incremental: false, declaration: true, noEmitOnError: true },
    rootDir: SOURCE,
    outDir,
  });
  const { diagnostics } = program.emit(undefined, (file, code) => {
    const sourceDir = path.join(SOURCE, path.relative(outDir, path.dirname(file)));
    ts.sys.writeFile(file, withExtensions(code, sourceDir));
  });
  if (!diagnostics.length) return;
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

const mapValues = <Value>(object: Record<string, string>, map: (value: string) => Value) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

const manifest = {
  name: NAME,
  version: app.version,
  description: "Voice navigation for React and React Native apps, and its server handlers.",
  license: app.license,
  type: "module",
  sideEffects: ["./on-device/worker.js", "./audio/hold.worklet.js"],
  // The entries sit at the top, where a resolver that ignores `exports` finds them too.
  main: "./index.js",
  exports: mapValues(ENTRIES, (file) => ({ types: `./${file}.d.ts`, default: `./${file}.js` })),
  dependencies: Object.fromEntries(DEPENDENCIES.map((name) => [name, app.dependencies[name]])),
  peerDependencies: PEERS,
  peerDependenciesMeta: mapValues(PEERS, () => ({ optional: true })),
};

const destination = path.resolve(process.argv[2] ?? path.join(ROOT, "dist"));
fs.mkdirSync(destination, { recursive: true });
const stage = fs.mkdtempSync(path.join(destination, "stage-"));
try {
  writeWordRanks(ROOT);
  compile(stage);
  fs.writeFileSync(path.join(stage, "package.json"), JSON.stringify(manifest, null, 2));
  fs.copyFileSync(path.join(ROOT, "LICENSE"), path.join(stage, "LICENSE"));
  execSync("npm pack --pack-destination ..", { cwd: stage, stdio: "pipe" });
  console.log(path.join(destination, `${NAME}-${app.version}.tgz`));
} finally {
  fs.rmSync(stage, { recursive: true });
}
