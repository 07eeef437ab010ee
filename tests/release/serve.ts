import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { cleanEnv, type Env } from "../support/app";
import { dockOf } from "../support/dock";
import { liveMicrophone } from "../support/live-microphone";
import { until } from "../support/until";
import { openPage, type Defer } from "./workspace";

/** Runs a command with none of the developer's settings, and ends it with its children. */
export function launch(defer: Defer, dir: string, command: string, env?: Env) {
  const windows = process.platform === "win32";
  const options = { cwd: dir, env: cleanEnv(dir, env), shell: true, detached: !windows };
  const child = spawn(command, options);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const closed = once(child, "close");
  const isRunning = () => child.exitCode === null && child.signalCode === null;

  function end() {
    if (!isRunning()) return;
    if (windows) spawnSync("taskkill", ["/pid", `${child.pid}`, "/t", "/f"]);
    else process.kill(-child.pid!, "SIGKILL");
  }
  process.once("exit", end);
  defer(() => (process.off("exit", end), end(), closed));
  return {
    output: () => output,
    assertRunning: () => assert.ok(isRunning(), output),
    finished: async () => assert.equal((await closed)[0], 0, output),
  };
}

/** Waits for the server, and opens its settings by speech. */
export async function speakAndNavigate(
  defer: Defer,
  server: ReturnType<typeof launch>,
  url: string,
) {
  const answer = () => (server.assertRunning(), fetch(url).catch(() => undefined));
  assert.equal((await until(url, answer, 120_000)).status, 200, server.output());
  // `next dev` compiles each on first use, which on a slow machine outlasts the page's timeouts.
  for (const address of ["/navai/status", "/navai/functions", "/settings"])
    await fetch(url + address);

  const page = await openPage(defer);
  // A file behind the microphone would play out while a busy server is still sending the worklet.
  const say = await liveMicrophone(page);
  try {
    // The page asks for this once it has hydrated.
    await Promise.all([page.waitForRequest(/navai\/status/), page.goto(url)]);
    await dockOf(page).startButton.click();
    await dockOf(page).expectStatus("connected", 90_000);
    await say("go-to-settings");
    await page.waitForURL(`${url}/settings`);
    await page.getByRole("heading", { level: 1, name: /settings/i }).waitFor();
  } catch (error) {
    console.error(server.output(), await dockOf(page).root.allInnerTexts());
    throw error;
  }
  return page;
}

/** The recorded speech asks for the settings, so a list that lacks them gets that one entry. */
export function addSettings(dir: string) {
  const entry = '{ name: "settings", path: "/settings", description: "Your choices." },';
  editRoutes(dir, (list) =>
    list.includes('"/settings"') ? list : list.replace(/^\];/m, `${entry}\n];`),
  );
}

export function editRoutes(dir: string, edit: (list: string) => string) {
  const file = path.join(dir, "ai/routes.ts");
  fs.writeFileSync(file, edit(fs.readFileSync(file, "utf8")));
}
