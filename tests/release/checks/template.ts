import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once as event } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { cleanEnv, freePort, ROOT } from "../../support/app";
import { dockOf } from "../../support/dock";
import { until } from "../../support/until";
import { saveExamples, templatePages } from "../examples";
import { openPage, QUIETLY, run, shell, WORKSPACE, type Defer } from "../workspace";

const CLONE = path.join(WORKSPACE, "clone");

/** The last commit, by the README's commands and with no settings. */
export async function checkClone(defer: Defer) {
  if (!fs.existsSync(path.join(ROOT, ".git"))) return "skipped, as this is no git checkout";
  await run(WORKSPACE, "git", "clone", "--depth=1", pathToFileURL(ROOT).href, CLONE);
  await shell(CLONE, `npm ci ${QUIETLY}`);
  const installed = fs.readdirSync(path.join(CLONE, "node_modules")).join("\n");
  assert.doesNotMatch(installed, /^@?(react-native|expo|metro)\b/m);
  addSettings(CLONE);
  await speakAndNavigate(defer, CLONE, "dev");
}

/** What `npm pack` gives, without the sample shop, built and started. */
export async function checkTarball(defer: Defer) {
  const packing = await shell(ROOT, `npm pack --json --pack-destination "${WORKSPACE}"`);
  const [{ filename, files }] = JSON.parse(packing);
  const paths = files.map((file) => file.path).join("\n");
  assert.match(paths, /^\.env\.example$/m);
  assert.doesNotMatch(paths, /^(public\/models|\.test-app|\.next|\.env(\.\w+)?\.local$)/m);
  await run(WORKSPACE, "tar", "-xzf", filename);
  const dir = path.join(WORKSPACE, "package");

  // npm pack drops the lock file, so this is `npm install`. It starts from the clone's packages.
  const modules = (parent: string) => path.join(parent, "node_modules");
  if (fs.existsSync(modules(CLONE))) fs.renameSync(modules(CLONE), modules(dir));
  await shell(dir, `npm install ${QUIETLY}`);

  removeShop(dir);
  addSettings(dir);
  // The build checks their types along with the app's.
  for (const page of templatePages()) saveExamples(page, dir);
  await npmRun(defer, dir, "build").finished();
  await speakAndNavigate(defer, dir, "start");
}

/** Deletes what docs/routes.md says to. */
function removeShop(dir: string) {
  const guide = fs.readFileSync(path.join(dir, "docs/routes.md"), "utf8");
  const folders = /## Remove the sample shop[^]*?```text\n([^]*?)\n```/.exec(guide)?.[1];
  for (const folder of folders?.split("\n") ?? []) {
    fs.rmSync(path.join(dir, folder), { recursive: true, force: true });
  }
  editRoutes(dir, (list) =>
    list.replace(/^.*; \/\/ Sample shop\n|^ *\/\/ Sample shop: [^]*(?=^\];)/gm, ""),
  );
  const left = ["app", "components", "lib", "ai"].flatMap((folder) =>
    fs.readdirSync(path.join(dir, folder), { recursive: true }),
  );
  assert.doesNotMatch(left.join("\n"), /shop/);
}

/** The recorded speech asks for the settings, so a list that lacks them gets that one entry. */
function addSettings(dir: string) {
  const entry = '{ name: "settings", path: "/settings", description: "Your choices." },';
  editRoutes(dir, (list) =>
    list.includes('"/settings"') ? list : list.replace(/^\];/m, `${entry}\n];`),
  );
}

function editRoutes(dir: string, edit: (list: string) => string) {
  const file = path.join(dir, "ai/routes.ts");
  fs.writeFileSync(file, edit(fs.readFileSync(file, "utf8")));
}

async function speakAndNavigate(defer: Defer, dir: string, script: "dev" | "start") {
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const server = npmRun(defer, dir, `${script} -- -p ${port} -H localhost`);
  const answer = () => (server.assertRunning(), fetch(url).catch(() => undefined));
  assert.equal((await until(`npm run ${script}`, answer, 120_000)).status, 200, server.output());

  const page = await openPage(defer, 0.5, "go-to-settings");
  try {
    // The page asks for this once it has hydrated.
    await Promise.all([page.waitForRequest(/navai\/status/), page.goto(url)]);
    await dockOf(page).startButton.click();
    await page.waitForURL(`${url}/settings`);
    await page.getByRole("heading", { level: 1, name: /settings/i }).waitFor();
  } catch (error) {
    console.error(server.output(), await dockOf(page).root.allInnerTexts());
    throw error;
  }
}

/** Runs an npm script with none of the developer's settings, and ends it with its children. */
function npmRun(defer: Defer, dir: string, script: string) {
  const windows = process.platform === "win32";
  const options = { cwd: dir, env: cleanEnv(dir), shell: true, detached: !windows };
  const child = spawn(`npm run ${script}`, options);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const closed = event(child, "close");
  const isRunning = () => child.exitCode === null && child.signalCode === null;

  function end() {
    if (!isRunning()) return;
    if (windows) spawnSync("taskkill", ["/pid", `${child.pid}`, "/t", "/f"]);
    else process.kill(-child.pid!, "SIGKILL");
  }
  process.once("exit", end);
  defer(() => (end(), closed));
  return {
    output: () => output,
    assertRunning: () => assert.ok(isRunning(), output),
    finished: async () => assert.equal((await closed)[0], 0, output),
  };
}
