import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "@/tests/support/app";
import { compile } from "@/tests/support/build";

const git = (...args: string[]) => execFileSync("git", args, { cwd: ROOT, maxBuffer: 2 ** 28 });

/** Builds the app as it was at a commit, on the packages that are installed now. */
export async function buildCommit(name: string): Promise<string> {
  let commit: string;
  try {
    commit = String(git("rev-parse", "--verify", "--quiet", `${name}^{commit}`)).trim();
  } catch {
    throw new Error(`This repository has no commit ${name}. Name another with --against.`);
  }
  const dir = path.join(ROOT, ".test-app", commit);
  const stamp = path.join(dir, ".next", "up-to-date");
  if (fs.existsSync(stamp)) return dir;

  console.log(`Building ${name}`);
  fs.mkdirSync(dir, { recursive: true });
  execFileSync("tar", ["-x", "--exclude=package-lock.json"], {
    cwd: dir,
    input: git("archive", commit),
  });
  fs.renameSync(path.join(dir, "next.config.ts"), path.join(dir, "app.config.ts"));
  await compile(dir);
  fs.writeFileSync(stamp, "");
  return dir;
}
