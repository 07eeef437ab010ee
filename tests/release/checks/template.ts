import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { freePort, ROOT } from "../../support/app";
import { until } from "../../support/until";
import { addSettings, launch, speakAndNavigate } from "../serve";
import { QUIETLY, run, shell, WORKSPACE, type Defer } from "../workspace";

export const CLONE = path.join(WORKSPACE, "clone");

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

/** Serves the app as an owner on Windows may have set it up: with a .env.local in UTF-16. */
export async function serve(defer: Defer, dir: string, script: "dev" | "start") {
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
      line.text().includes(`add "${other}" to \`${list}\` in lib/security/allowed-origins.ts`),
    ),
  );
  await Promise.all([...advice, page.goto(address)]);

  const file = path.join(dir, "lib/security/allowed-origins.ts");
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace("images: [", `$&"${other}",`));
  const policy = async () => (await fetch(address)).headers.get("content-security-policy");
  await until("the origin to be allowed", async () => (await policy())?.includes(other), 90_000);
}

export function assertNoAdviceIn(dir: string) {
  const folder = path.join(dir, ".next/static");
  const scripts = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".js"))
    .map((file) => fs.readFileSync(path.join(folder, file), "utf8"));
  assert.ok(scripts.length && !scripts.some((code) => code.includes("allowed-origins")));
}
