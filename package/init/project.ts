import { existsSync } from "node:fs";
import path from "node:path";
import { messageOf } from "@/lib/navai/errors";
import { findAiFolder, findSourceFolder } from "../folders";
import { findModule, read } from "./files";

type Names = Partial<Record<string, string>>;
type Manifest = {
  name?: string;
  workspaces?: unknown;
  scripts?: Names;
  dependencies?: Names;
  devDependencies?: Names;
  peerDependencies?: Names;
};

export type Project = {
  manifest: Manifest;
  /** "." or "src". */
  source: string;
  app: string;
  ai: string;
  isTyped: boolean;
  /** The path of next.config. */
  config?: string;
};

/** The app in the working directory, or an error that says why the voice cannot go there. */
export function findProject(): Project {
  const manifest = readManifest();
  const source = findSourceFolder();
  const config = findModule("next.config");
  const usesNext = config || rangeOf(manifest, "next") !== undefined;

  if (usesNext && !source && ["pages", "src/pages"].some((folder) => existsSync(folder))) {
    throw new Error("This app has only the Pages Router. The voice needs the App Router (app/).");
  }
  if (!usesNext || !source) {
    const cause = usesNext
      ? "There is no app/ or src/app/ folder here."
      : 'This is not a Next.js app: package.json does not name "next".';
    const isMonorepo = manifest.workspaces || existsSync("pnpm-workspace.yaml");
    const hint = isMonorepo
      ? " In a monorepo, run init in the app's folder, such as apps/web."
      : "";
    throw new Error(cause + hint);
  }
  const major = majorOf(manifest, "next");
  if (major && major < 15) {
    throw new Error(`This app is on Next.js ${major}. The voice needs Next.js 15 or later.`);
  }
  const app = path.posix.join(source, "app");
  return {
    manifest,
    source,
    app,
    ai: findAiFolder(),
    isTyped: existsSync("tsconfig.json"),
    config,
  };
}

function readManifest(): Manifest {
  if (!existsSync("package.json")) {
    throw new Error("There is no package.json here. Run init in the folder of a Next.js app.");
  }
  return readJson("package.json");
}

function readJson<Fields>(file: string): Fields {
  const text = read(file).replace(/^\uFEFF/, "");
  if (text.includes("\0")) throw new Error(`${file} is not UTF-8. Save it as UTF-8.`);
  try {
    return Object(JSON.parse(text));
  } catch (error) {
    throw new Error(`${file} is not valid JSON: ${messageOf(error)}`);
  }
}

export const rangeOf = (manifest: Manifest, name: string) =>
  manifest.dependencies?.[name] ??
  manifest.devDependencies?.[name] ??
  manifest.peerDependencies?.[name];

/** From the declared range or, where that is like "latest" or "catalog:", from what is installed. */
export function majorOf(manifest: Manifest, name: string): number | undefined {
  const declared = /^[~^=v]?(\d+)[^|]*$/.exec(rangeOf(manifest, name) ?? "")?.[1];
  const version = declared ?? versionOf(manifest, name);
  return version ? parseInt(version) : undefined;
}

/** The version that is installed, or else the one that is pinned. */
export function versionOf(manifest: Manifest, name: string): string | undefined {
  for (let folder = process.cwd(); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const file = path.join(folder, "node_modules", name, "package.json");
    if (existsSync(file)) return readJson<{ version: string }>(file).version;
  }
  return /^\d[\w.-]*$/.exec(rangeOf(manifest, name) ?? "")?.[0];
}
