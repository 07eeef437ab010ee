// Builds the npm package. Usage: npm run pack:runtime [-- <folder for the tarball>]
import { execFileSync, execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { MODELS_VERSION } from "../lib/navai/constants";
import { compile, ROOT } from "./pack/compile";
import { flatten, inlineLibraries, licencesOf } from "./pack/inline";
import { COMMAND, MANIFEST, NAME, packedPath } from "./pack/manifest";
import { writeWordRanks } from "./word-ranks";

const FLATTENED = [
  "components/voice/dock.css",
  "package/next/guest.css",
  // An early Turbopack serves a worker as it is, without what it imports.
  "lib/navai/on-device/worker.ts",
];
const GUIDE = "docs/existing-app.md";

const read = (file: string) => fs.readFileSync(path.join(ROOT, file), "utf8");

async function makeFiles(): Promise<Map<string, string>> {
  writeWordRanks(ROOT);
  const files = compile();
  const libraries: string[] = [];
  for (const [name, code] of files) {
    const inlined = name.endsWith(".js") && (await inlineLibraries(code));
    if (!inlined) continue;
    files.set(name, inlined.code);
    libraries.push(...inlined.folders);
  }
  for (const name of FLATTENED) files.set(packedPath(name), await flatten(name));
  const command = packedPath(COMMAND);
  return files
    .set(command, `#!/usr/bin/env node\n${files.get(command)}`)
    .set("package.json", JSON.stringify(MANIFEST, null, 2))
    .set("README.md", read(GUIDE).replace(/\]\((?=[\w-]+\.md)/g, "](docs/"))
    .set("LICENSE", read("LICENSE"))
    .set("LICENSES.txt", licencesOf(libraries));
}

const destination = path.resolve(process.argv[2] ?? path.join(ROOT, "dist"));
fs.mkdirSync(destination, { recursive: true });
const stage = fs.mkdtempSync(path.join(destination, "stage-"));
try {
  for (const [name, content] of await makeFiles()) {
    fs.mkdirSync(path.dirname(path.join(stage, name)), { recursive: true });
    fs.writeFileSync(path.join(stage, name), content);
  }
  execFileSync(process.execPath, ["--import", "tsx", "scripts/copy-models.ts"], { cwd: ROOT });
  const models = path.join("models", MODELS_VERSION);
  fs.cpSync(path.join(ROOT, "public", models), path.join(stage, models), { recursive: true });
  fs.cpSync(path.join(ROOT, "docs"), path.join(stage, "docs"), { recursive: true });
  execSync("npm pack --pack-destination ..", { cwd: stage, stdio: "pipe" });
  console.log(path.join(destination, `${NAME}-${MANIFEST.version}.tgz`));
} finally {
  fs.rmSync(stage, { recursive: true });
}
