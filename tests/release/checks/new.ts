import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../support/app";
import { ensureBrowser } from "../../support/browser";
import { saveExamples, templatePages } from "../examples";
import { addSettings, launch } from "../serve";
import { once, QUIETLY, run, shell, WORKSPACE, type Defer } from "../workspace";
import { assertNoAdviceIn, CLONE, serve } from "./template";

const NAME = `Bob's "Café" $1`;
const DIR = path.join(WORKSPACE, "package");

/** Without it the pages are an owner's, of which these checks can expect little. */
const HAS_SAMPLE = fs.existsSync(path.join(ROOT, "app/(shop)"));

const read = (file: string) => fs.readFileSync(path.join(DIR, file), "utf8");
const git = (...args: string[]) => run(DIR, "git", ...args);

/** What `npm pack` gives, after `npm run new`: linted, tested, built and started. */
export async function checkTarball(defer: Defer) {
  await unpack();
  // With no shell between, the name arrives as it is on every system.
  await run(DIR, process.execPath, process.env.npm_execpath!, "run", "new", "--", NAME);
  if (HAS_SAMPLE) assertNoShop();
  assert.equal(JSON.parse(read("package.json")).name, "bobs-cafe-1");
  await shell(DIR, "npm run lint");
  // The unit tests that read the project's own files.
  await shell(DIR, "npm run test:unit -- docs.test new.test routes/");

  addSettings(DIR);
  // The build checks their types along with the app's.
  for (const page of templatePages()) saveExamples(page, DIR);
  await launch(defer, DIR, "npm run build").finished();
  assertNoAdviceIn(DIR);
  const page = await serve(defer, DIR, "start");
  if (!HAS_SAMPLE) return;
  assert.equal(await page.title(), `Settings · ${NAME}`);
  await page.getByRole("button", { name: "dark" }).waitFor();
  await page.getByLabel("Push to talk").waitFor();
}

/** The same after `npm run new -- --lean`, with what is left of .ci/run. */
export async function checkLean(defer: Defer) {
  if (!HAS_SAMPLE) return "skipped, as `npm run new` has run";
  await unpack();
  await git("reset", "--hard");
  await git("clean", "-d", "--force");
  await shell(DIR, "npm run new -- Trackly --lean");

  assert.deepEqual(fs.readdirSync(path.join(DIR, "tests")).sort(), ["app", "support"]);
  for (const name of ["puppeteer-core", "vitest", "@base-ui/react"]) {
    assert.ok(!read("package-lock.json").includes(`"node_modules/${name}"`), name);
  }
  await shell(DIR, `npm ci --dry-run ${QUIETLY}`);
  const { scripts } = JSON.parse(read("package.json"));
  for (const [, name] of read(".ci/run").matchAll(/npm run ([\w:]+)/g))
    assert.ok(scripts[name], name);
  if (process.platform !== "win32") await run(DIR, "sh", "-n", ".ci/run");

  await shell(DIR, "npm run lint && npm run typecheck");
  await launch(defer, DIR, "npm test", { CHROME_PATH: ensureBrowser() }).finished();
}

function assertNoShop() {
  const left = ["app", "components", "lib", "ai"].flatMap((folder) =>
    fs.readdirSync(path.join(DIR, folder), { recursive: true }),
  );
  assert.doesNotMatch(left.join("\n"), /shop/);
}

/** Unpacks, installs and commits, once for both checks. */
const unpack = once(async () => {
  const packing = await shell(ROOT, `npm pack --json --pack-destination "${WORKSPACE}"`);
  const [{ filename, files }] = JSON.parse(packing);
  const paths = files.map((file) => file.path).join("\n");
  assert.match(paths, /^\.env\.example$/m);
  assert.doesNotMatch(paths, /^(public\/models|\.test-app|\.next|\.env(\.\w+)?\.local$)/m);
  await run(WORKSPACE, "tar", "-xzf", filename);

  // npm pack drops the lock file, so this is `npm install`. It starts from the clone's packages.
  const modules = (parent: string) => path.join(parent, "node_modules");
  if (fs.existsSync(modules(CLONE))) fs.renameSync(modules(CLONE), modules(DIR));
  await shell(DIR, `npm install ${QUIETLY}`);

  // It drops this file too.
  fs.copyFileSync(path.join(ROOT, ".gitignore"), path.join(DIR, ".gitignore"));
  await git("init");
  await git("add", "-A");
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  await git(...author, "commit", "--no-gpg-sign", "-m", "Start");
});
