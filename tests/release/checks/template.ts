import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { freePort, ROOT } from "../../support/app";
import { until } from "../../support/until";
import { saveExamples, templatePages } from "../examples";
import { addSettings, editRoutes, launch, speakAndNavigate } from "../serve";
import { QUIETLY, run, shell, WORKSPACE, type Defer } from "../workspace";

const CLONE = path.join(WORKSPACE, "clone");

/** The last commit, by the README's commands and with no key. */
export async function checkClone(defer: Defer) {
  if (!fs.existsSync(path.join(ROOT, ".git"))) return "skipped, as this is no git checkout";
  await run(WORKSPACE, "git", "clone", "--depth=1", pathToFileURL(ROOT).href, CLONE);
  await shell(CLONE, `npm ci ${QUIETLY}`);
  const installed = fs.readdirSync(path.join(CLONE, "node_modules")).join("\n");
  assert.doesNotMatch(installed, /^@?(react-native|expo|metro)\b/m);
  addSettings(CLONE);
  await followBlockedRequests(await serve(defer, CLONE, "dev"), CLONE);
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
  await launch(defer, dir, "npm run build").finished();
  assertNoAdviceIn(dir);
  await serve(defer, dir, "start");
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

/** Serves the app as an owner on Windows may have set it up: with a .env.local in UTF-16. */
async function serve(defer: Defer, dir: string, script: "dev" | "start") {
  fs.writeFileSync(
    path.join(dir, ".env.local"),
    "\uFEFFAUTH_URL=https://shop.example\r\n",
    "utf16le",
  );
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const server = launch(defer, dir, `npm run ${script} -- -p ${port} -H localhost`);
  const page = await speakAndNavigate(defer, server, url);
  assert.match(await (await fetch(`${url}/sitemap.xml`)).text(), /https:\/\/shop\.example\//);
  return page;
}

/** The same server under another name is another origin, whose image and stylesheet are blocked. */
async function followBlockedRequests(page: Page, dir: string) {
  const url = new URL(page.url());
  const other = `http://127.0.0.1:${url.port}`;
  fs.mkdirSync(path.join(dir, "app/blocked"));
  fs.writeFileSync(
    path.join(dir, "app/blocked/page.tsx"),
    `export default function Page() {
      return <><link rel="stylesheet" href="${other}/a.css" /><img alt="" src="${other}/a.png" /></>;
    }`,
  );
  const address = `${url.origin}/blocked`;
  await until("the new page", async () => (await fetch(address)).ok, 90_000);

  const advice = ["styles", "images"].map((list) =>
    page.waitForEvent("console", (line) =>
      line.text().includes(`add "${other}" to \`${list}\` in lib/allowed-origins.ts`),
    ),
  );
  await Promise.all([...advice, page.goto(address)]);

  const file = path.join(dir, "lib/allowed-origins.ts");
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("images: [", `$&"${other}",`));
  const policy = async () => (await fetch(address)).headers.get("content-security-policy");
  await until("the origin to be allowed", async () => (await policy())?.includes(other), 90_000);
}

function assertNoAdviceIn(dir: string) {
  const folder = path.join(dir, ".next/static");
  const scripts = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".js"))
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
  assert.ok(scripts.length && !scripts.some((code) => code.includes("allowed-origins")));
}
