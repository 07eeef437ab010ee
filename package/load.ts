import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createJiti, type Jiti } from "jiti";

const CODE = ".js .mjs .cjs .ts .tsx .jsx .mts .cts".split(" ");
/** What only a bundler can import. Each stands for an empty object. */
const ASSETS = ".css .scss .sass .svg .png .jpg .jpeg .gif .webp .avif .ico".split(" ");
const CACHE = "node_modules/.cache/navai-runtime";

/** The file with the app's `paths`. jiti reads it only under the name tsconfig.json. */
function findPaths(): string | false {
  if (existsSync("tsconfig.json")) return path.resolve("tsconfig.json");
  if (!existsSync("jsconfig.json")) return false;
  const file = path.resolve(CACHE, "tsconfig.json");
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(file, JSON.stringify({ extends: "../../../jsconfig.json" }));
  return file;
}

function createLoader(): Jiti {
  const from = path.resolve("package.json");
  const compiler = createJiti(from, { fsCache: false });
  return createJiti(from, {
    tsconfigPaths: findPaths(),
    jsx: { runtime: "automatic" },
    extensions: [...CODE, ...ASSETS],
    // Next.js supplies these itself, so they may not be installed.
    virtualModules: { "server-only": {}, "client-only": {} },
    transform: (file) => ({
      code: ASSETS.includes(path.extname(file.filename ?? "")) ? "" : compiler.transform(file),
    }),
  });
}

let loader: Jiti | undefined;
let last: Promise<unknown> = Promise.resolve();

/** Imports one of the owner's source files. Its `navai-runtime` is the one that is running. */
export function load(file: string): Promise<Record<string, unknown>> {
  // One at a time, or jiti would run a module that two files share once for each.
  const loading = last.then(() => (loader ??= createLoader()).import<object>(path.resolve(file)));
  last = loading.catch(() => {});
  // Copied, since jiti's proxy makes up a default export.
  return loading.then((exports) => ({ ...exports }));
}
