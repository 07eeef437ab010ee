import fs from "node:fs";
import path from "node:path";
import { expect } from "@playwright/test";
import { ROOT } from "../support/app";
import { installApp, run, shell } from "./workspace";

const GET_USER = `getUser: (request) =>
  request.headers.get("cookie")?.includes("member=1") ? { id: "1", name: "Member" } : null,`;

/** Installs the package in one of apps/, runs `init`, and then adds what an owner would. */
export async function addVoice(name: string, source: "." | "src") {
  const dir = await installApp(name);
  const inSource = (file: string) => path.join(dir, source, file);
  const git = (...args: string[]) => run(dir, "git", ...args);
  const init = () => shell(dir, "npx navai-runtime init --yes");
  const stage = () => git("add", "--all");
  const changes = async () => git("status", "--porcelain", "--untracked-files=all");
  fs.writeFileSync(path.join(dir, ".gitignore"), "node_modules\n.next\npackage-lock.json\n");
  await git("init");
  await stage();

  await init();
  const written = (await changes()).match(/^.[^ ].*/gm)!;
  expect(written.length, written.join("\n")).toBeLessThanOrEqual(8);
  expect(written.join()).not.toContain("public");
  await stage();

  const settled = await changes();
  await init();
  expect(await changes()).toBe(settled);
  fs.mkdirSync(inSource("app/opening-hours"));
  fs.writeFileSync(inSource("app/opening-hours/page.tsx"), "export default () => <h1>Hours</h1>;");
  expect(await init()).toContain("/opening-hours");

  fs.cpSync(path.join(import.meta.dirname, "apps/next-ai"), inSource("ai"), { recursive: true });
  edit(inSource("app/navai/[...path]/route.ts"), "createRouteHandlers({", `$&\n${GET_USER}`);
  // As on a machine that has only what was committed.
  fs.rmSync(path.join(dir, "public"), { recursive: true });
  return dir;
}

export function edit(file: string, old: string, replacement: string) {
  const text = fs.readFileSync(file, "utf8");
  expect(text).toContain(old);
  fs.writeFileSync(file, text.replace(old, replacement));
}

export async function tryCommands(dir: string) {
  const command = (line: string) => shell(dir, `npx navai-runtime ${line}`);
  expect(await command('try "stamp two cards"')).toContain('stamp({"count":2})');
  expect(await command('try "open the book Middlemarch"')).toMatch(/Opens +\/books\/12/);
  const recording = path.join(ROOT, "tests/support/speech/go-to-settings.wav");
  expect(await command(`try "${recording}"`)).toMatch(/Opens +\/settings/);
  expect(await command("doctor")).toMatch(/✓ Routes[^]*opening-hours/);
}
