import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { SDK_LOADERS } from "../loaders";
import { ROOT } from "./compile";

/** The libraries that go into the file that imports them, so that no app has to install them. */
const FOR_BROWSER = /from "(lucide-react|@openai\/agents\/realtime)"/;
const FOR_NODE =
  /from "(@babel\/parser|package-manager-detector[\w/]*|ws|wavefile|@\/package\.json)"/;

/** Some of those for Node are CommonJS. */
const REQUIRE = `import { createRequire as requireFrom } from "node:module";
const require = requireFrom(import.meta.url);`;

/** Written so, it makes the Turbopack of Next.js 16.2 keep all of zod, with every locale. */
const ZOD_OBJECT = /^import \{ z \} from ["']zod["']/m;

/** Trims the SDK as next.config.ts does here, since another app's build knows nothing of it. */
const trimmed: Plugin = {
  name: "trimmed",
  setup({ onResolve, onLoad, resolve }) {
    onResolve({ filter: /./ }, async ({ path: name, namespace, pluginData, ...from }) => {
      if (pluginData) return;
      if (!from.importer.includes("node_modules")) {
        const statement = `from "${name}"`;
        return { external: !FOR_BROWSER.test(statement) && !FOR_NODE.test(statement) };
      }
      // The SDK's text runner, which a call never loads.
      if (from.kind === "dynamic-import") return { path: name, namespace: "unused" };
      const { kind, importer, resolveDir } = from;
      const found = await resolve(name, { kind, importer, resolveDir, namespace, pluginData: 1 });
      return found.errors.length ? undefined : { ...found, sideEffects: false };
    });
    onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
    onLoad({ filter: /\.mjs$/ }, ({ path: file }) => {
      const rule = SDK_LOADERS.find(
        ({ names, path: folder }) =>
          names.includes(path.basename(file, ".mjs")) && folder.test(file.replaceAll("\\", "/")),
      );
      const load = rule && createRequire(import.meta.url)(`../loaders/${rule.loader}.cjs`);
      const source = fs.readFileSync(file, "utf8").replace(ZOD_OBJECT, 'import * as z from "zod"');
      return { contents: load ? load(source) : source };
    });
  },
};

/** Gives the code with its libraries in it, and their folders, or nothing if it imports none. */
export async function inlineLibraries(code: string) {
  const isForNode = FOR_NODE.test(code);
  if (!isForNode && !FOR_BROWSER.test(code)) return undefined;
  const { outputFiles, metafile } = await build({
    // By this name, a CommonJS library is imported as Node would import it.
    stdin: { contents: code, resolveDir: ROOT, sourcefile: "source.mjs" },
    absWorkingDir: ROOT,
    ...{ bundle: true, write: false, metafile: true, format: "esm", legalComments: "none" },
    platform: isForNode ? "node" : "browser",
    banner: { js: isForNode ? REQUIRE : "" },
    external: ["react", "zod", "bufferutil", "utf-8-validate"],
    // Left to the app's own bundler.
    define: { "process.env.NODE_ENV": "process.env.NODE_ENV" },
    plugins: [trimmed],
  });
  const used = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const folders = used.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return { code: outputFiles[0]!.text, folders };
}

/** One file with all its imports. CSS loses the nesting that older builds cannot read. */
export async function flatten(source: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path.join(ROOT, source)],
    absWorkingDir: ROOT,
    ...{ bundle: true, write: false, format: "esm", supported: { nesting: false } },
  });
  return outputFiles[0]!.text;
}

export function licencesOf(folders: string[]): string {
  const texts = [...new Set(folders)].sort().map((folder) => {
    const inFolder = (name: string) => fs.readFileSync(path.join(ROOT, folder, name), "utf8");
    const { name, version, license } = JSON.parse(inFolder("package.json"));
    const files = fs.readdirSync(path.join(ROOT, folder)).filter((file) => /^licen/i.test(file));
    return [`${name} ${version} (${license})`, ...files.map(inFolder)].join("\n\n");
  });
  return texts.join(`\n${"=".repeat(80)}\n`);
}
