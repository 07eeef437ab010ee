import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import app from "../../../package.json";
import { freePort } from "../../support/app";
import { followDockerfile, nodeOfImage } from "../dockerfile";
import { addSettings, launch, speakAndNavigate } from "../serve";
import { QUIETLY, shell, SYSTEM_PATH, WORKSPACE, type Defer } from "../workspace";

const FOLDER = path.join(WORKSPACE, "docker");

/** The Dockerfile's steps and its server, on the Node that both it and Vercel would run. */
export async function checkDocker(defer: Defer) {
  if (process.platform !== "linux") return "skipped, as the Dockerfile's steps are for Linux";
  const major = Number(nodeOfImage());
  assert.match(app.engines.node, new RegExp(`<${major + 1}$`), "Vercel would run another Node");
  const PATH = [await installNode(major), SYSTEM_PATH].join(path.delimiter);

  const image = await followDockerfile(FOLDER, ({ dir, env }, command) => {
    if (fs.existsSync(path.join(dir, "ai/routes.ts"))) addSettings(dir);
    // An install keeps the developer's variables, which may name a registry or a proxy.
    if (command.startsWith("npm ci")) return shell(dir, `${command} --prefer-offline`, { PATH });
    return launch(defer, dir, command, { ...env, PATH }).finished();
  });
  const built = fs.readdirSync(path.join(FOLDER, "build/app"));
  assert.doesNotMatch(built.join("\n"), /^\.env/m, "a .env file would be in the image");
  // Nothing may resolve from the stage that an image leaves behind.
  fs.rmSync(path.join(FOLDER, "build"), { recursive: true });

  const port = await freePort();
  const url = `http://localhost:${port}`;
  const env = { ...image.env, PATH, HOSTNAME: "127.0.0.1", PORT: `${port}` };
  const settings = { AUTH_URL: "https://shop.example", AUTH_GOOGLE_IDD: "misspelt" };
  const server = launch(defer, image.dir, image.command!.join(" "), { ...env, ...settings });
  await speakAndNavigate(defer, server, url);

  const sitemap = await fetch(`${url}/sitemap.xml`);
  assert.match(await sitemap.text(), /https:\/\/shop\.example\//, "settings are read at start");
  assert.match(sitemap.headers.get("content-security-policy") ?? "", /default-src/);
  assert.match(server.output(), /The nearest is AUTH_GOOGLE_ID\./);

  const version = launch(defer, image.dir, "node --version", env);
  await version.finished();
  assert.match(version.output(), new RegExp(`^v${major}\\.`));
  return `passed on Node ${version.output().trim()}`;
}

/** Gives the folder of its binary. This package is what the `node` package's script installs. */
async function installNode(major: number) {
  const name = `node-linux-${process.arch}`;
  const dir = path.join(WORKSPACE, "node");
  fs.mkdirSync(dir);
  await shell(dir, `npm install --prefix . ${QUIETLY} ${name}@${major}`);
  return path.join(dir, "node_modules", name, "bin");
}
