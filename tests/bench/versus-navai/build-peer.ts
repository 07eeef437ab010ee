import { execSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { runNext } from "@/tests/support/app";

const require = createRequire(import.meta.url);

/** Installs and builds the NAVAI app in `dir`, on the template's own Next.js and React, once. */
export async function buildPeer(dir: string): Promise<void> {
  if (fs.existsSync(path.join(dir, ".next", "BUILD_ID"))) return;
  console.log(`Building the NAVAI app in ${dir}`);
  fs.cpSync(path.join(import.meta.dirname, "peer"), dir, { recursive: true });
  const shared = ["next", "react", "react-dom"].map(
    (name) => `${name}@${require(`${name}/package.json`).version}`,
  );
  const flags = "--ignore-scripts --prefer-offline --no-audit --no-fund";
  execSync(`npm install ${flags} ${shared.join(" ")}`, { cwd: dir, stdio: "pipe" });
  const { exited, output } = runNext(dir, ["build"]);
  const [code] = await exited;
  if (code !== 0) throw new Error(`next build failed:\n${output()}`);
}
