import { spawnSync } from "node:child_process";

const MAX_LISTED = 10;

const git = (...args: string[]) => spawnSync("git", args, { encoding: "utf8", maxBuffer: 1e8 });

/** Git is the way back from what this script deletes, so it must hold everything. */
export function requireCommitted() {
  const known = git("ls-files", "--error-unmatch", "package.json");
  if (known.error) throw new Error("This needs git, so that you can undo it. Nothing was changed.");
  if (known.status !== 0) {
    throw new Error(
      "This folder is not committed to git, so there would be no way back. Nothing was changed.\n" +
        'Run this first: git init && git add -A && git commit -m "Start from the template"\n' +
        `(git said: ${known.stderr.split("\n")[0]})`,
    );
  }

  const status = git("status", "--short", "--untracked-files=normal", "--", ".");
  if (status.status !== 0) throw new Error(`git status failed: ${status.stderr}`);
  const changes = status.stdout.split("\n").filter(Boolean);
  if (!changes.length) return;
  const more = changes.length > MAX_LISTED ? [`and ${changes.length - MAX_LISTED} more`] : [];
  const heading = "Commit or stash these changes first. Nothing was changed.";
  throw new Error([heading, ...changes.slice(0, MAX_LISTED), ...more].join("\n"));
}

export const trackedFiles = () => git("ls-files", "-z").stdout.split("\0").filter(Boolean);
