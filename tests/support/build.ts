import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT, runNext } from "./app";

/**
 * `site` is the app as it stands. `fixture` is the app without its own pages and functions, and
 * `prefixed` is the fixture with a base path and trailing slashes.
 */
export type BuildName = "site" | "fixture" | "prefixed";

export const PREFIXED = { basePath: "/app", trailingSlash: true };

const NOT_SOURCE =
  /^(\.|(node_modules|tests|docs|dist|test-results|playwright-report)$|package-lock|next-env)|\.(md|tgz|tsbuildinfo)$/;
// Of the folders in app/, only those that hold none of the owner's pages are kept.
const NOT_IN_FIXTURE =
  /^(ai\/(functions|lookups)|(components|lib)\/shop|app\/(?![_@]|(api|navai|\(plain\))$)[^/.]+|app\/\(plain\)\/(?!sign-in$)[^/.]+)$/;

// Types are checked by `npm run typecheck`, so a test build need not wait for them.
const configWith = (extra: object) => `import config from "./app.config";

export default async function withoutTypeCheck(...args) {
  const settings = await (typeof config === "function" ? config(...args) : config);
  return { ...settings, ...${JSON.stringify(extra)}, typescript: { ignoreBuildErrors: true } };
}
`;

/** Inside the project, so that its node_modules resolves. */
export const buildDir = (name: BuildName) => path.join(ROOT, ".test-app", name);

export const copyModels = () =>
  execFileSync(process.execPath, ["--import", "tsx", "scripts/copy-models.ts"], { cwd: ROOT });

/** Builds a copy of the project, unless no file has changed since the last time. */
export async function buildApp(name: BuildName): Promise<string> {
  const dir = buildDir(name);
  const stamp = path.join(dir, ".next", "up-to-date");
  copyModels();
  const lock = fs.statSync(path.join(ROOT, "node_modules/.package-lock.json")).mtime.toISOString();
  const changed = mirror(sourcesOf(name), dir);
  if (!changed && fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === lock) return dir;

  console.log(`Building ${path.relative(ROOT, dir)}`);
  fs.rmSync(stamp, { force: true });
  await compile(dir, name === "prefixed" ? PREFIXED : {});
  fs.writeFileSync(stamp, lock);
  return dir;
}

/** Builds a copy whose own configuration is in app.config.ts. */
export async function compile(dir: string, extra: object = {}): Promise<void> {
  fs.writeFileSync(path.join(dir, "next.config.ts"), configWith(extra));
  const { exited, output } = runNext(dir, ["build"]);
  const [code] = await exited;
  if (code !== 0) throw new Error(`next build failed:\n${output()}`);
}

/** Maps each path in the copy to the file that it comes from. */
function sourcesOf(name: BuildName): Map<string, string> {
  const skip = (file: string) =>
    NOT_SOURCE.test(file) || (name !== "site" && NOT_IN_FIXTURE.test(file));
  const overlay = name !== "site" ? filesIn(path.join(ROOT, "tests/fixture")) : [];
  const sources = new Map([...filesIn(ROOT, skip), ...overlay]);
  sources.set("app.config.ts", sources.get("next.config.ts")!).delete("next.config.ts");
  return sources;
}

function mirror(sources: Map<string, string>, dir: string): boolean {
  fs.mkdirSync(dir, { recursive: true });
  const generated = (file: string) => /^(\.|next-env|next\.config)/.test(file);
  const gone = filesIn(dir, generated).filter(([file]) => !sources.has(file));
  const stale = [...sources].filter(([file, source]) => !same(source, path.join(dir, file)));
  for (const [, copy] of gone) fs.rmSync(copy);
  for (const [file, source] of stale) fs.cpSync(source, path.join(dir, file));
  return gone.length + stale.length > 0;
}

const same = (a: string, b: string) =>
  fs.existsSync(b) && fs.readFileSync(a).equals(fs.readFileSync(b));

function filesIn(root: string, skip?: (file: string) => boolean, under = ""): [string, string][] {
  return fs.readdirSync(path.join(root, under), { withFileTypes: true }).flatMap((entry) => {
    const file = path.posix.join(under, entry.name);
    if (skip?.(file)) return [];
    return entry.isDirectory() ? filesIn(root, skip, file) : [[file, path.join(root, file)]];
  });
}
