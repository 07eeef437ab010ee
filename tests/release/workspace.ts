import { exec, execFile } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { chromium, type Page } from "@playwright/test";
import { ROOT, type Env } from "../support/app";
import { launchOptions } from "../support/browser";
import { buildApp } from "../support/build";
import { createMicrophone } from "../support/microphone";

/** Outside the checkout, so that nothing resolves through its node_modules. */
export const WORKSPACE = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "release-")));

export const QUIETLY = "--prefer-offline --no-audit --no-fund";

/** Registers what to end when the check is over, however it ends. */
export type Defer = (cleanUp: () => unknown) => void;

export function once<Value>(make: () => Promise<Value>) {
  let made: Promise<Value> | undefined;
  return () => (made ??= make());
}

// `npm run` puts the checkout's tools on the path, where they could hide a missing dependency.
export const SYSTEM_PATH = process.env.PATH?.split(path.delimiter)
  .filter((dir) => !dir.startsWith(ROOT))
  .join(path.delimiter);
/** Copied now, since Vite sets NODE_ENV in this process while other checks run. */
const INHERITED = { ...process.env };
const settings = (cwd: string, env?: Env) => ({
  cwd,
  env: { ...INHERITED, PATH: SYSTEM_PATH, ...env },
  maxBuffer: 1e8,
});

const outputOf = (running: Promise<{ stdout: string }>) =>
  running.then(
    ({ stdout }) => stdout,
    (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
  );

/** Through a shell, which npm needs on Windows. */
export const shell = (cwd: string, command: string, env?: Env) =>
  outputOf(promisify(exec)(command, settings(cwd, env)));

export const run = (cwd: string, file: string, ...args: string[]) =>
  outputOf(promisify(execFile)(file, args, settings(cwd)));

export const fixtureBuild = once(() => buildApp("fixture"));

const tarball = once(async () =>
  (await shell(ROOT, `npm run --silent pack:runtime -- "${WORKSPACE}"`)).trim(),
);

/** Copies a folder of apps/ and installs its pinned dependencies, and then the runtime's package. */
export async function installApp(name: string, { runtime = true, flags = "" } = {}) {
  const dir = path.join(WORKSPACE, name);
  fs.cpSync(path.join(import.meta.dirname, "apps", name), dir, { recursive: true });
  const install = `npm install --ignore-scripts ${QUIETLY} ${flags}`;
  const [packed] = await Promise.all([runtime && tarball(), shell(dir, install)]);
  if (packed) await shell(dir, `${install} "${packed}"`);
  return dir;
}

/** A page in a browser of its own, whose microphone hears the given clips and pauses. */
export async function openPage(defer: Defer, ...speech: (string | number)[]): Promise<Page> {
  const microphone = createMicrophone();
  microphone.willHear(...speech);
  const browser = await chromium.launch(launchOptions(microphone.file));
  defer(() => browser.close().then(microphone.remove));
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  return page;
}
