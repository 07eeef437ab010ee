// The files and functions in .vercel/output.
import { fork } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { remembered } from "../../../lib/navai/remembered";
import { cleanEnv } from "../../support/app";
import type { Defer } from "../workspace";

export type Output = (request: Request) => Promise<Response>;

const TYPES: Record<string, string> = { ".js": "text/javascript", ".css": "text/css" };

const readJson = (file: string) => JSON.parse(fs.readFileSync(file, "utf8"));
const isFile = (file: string) => fs.existsSync(file) && fs.statSync(file).isFile();

const fileOutput =
  (file: string, headers: HeadersInit, status = 200): Output =>
  async () =>
    new Response(fs.readFileSync(file), { headers, status });

export function readOutput(defer: Defer, project: string) {
  const dir = path.join(project, ".vercel/output");
  const { routes, overrides = {} } = readJson(path.join(dir, "config.json"));

  const { basePath } = readJson(path.join(project, ".next/routes-manifest.json"));

  /** Each in a process and a folder of its own, with only the files that the build traced for it. */
  const start = remembered(async (source: string) => {
    const folder = fs.mkdtempSync(`${project}-function-`);
    fs.cpSync(source, folder, { recursive: true });
    const { handler, useWebApi, filePathMap = {} } = readJson(path.join(folder, ".vc-config.json"));
    for (const [to, from] of Object.entries<string>(filePathMap)) {
      fs.cpSync(path.join(project, from), path.join(folder, to), { recursive: true });
    }
    const args = [path.join(folder, handler), useWebApi ? "web" : "node"];
    const options = { env: cleanEnv(project), execArgv: [] };
    const child = fork(path.join(import.meta.dirname, "function.cjs"), args, options);
    const exited = once(child, "exit");
    defer(() => (child.kill("SIGKILL"), exited));
    const stopped = exited.then(() => Promise.reject(new Error(`${source} did not start.`)));
    const [port] = await Promise.race([once(child, "message"), stopped]);
    return `http://127.0.0.1:${port}`;
  });

  /** What answers to exactly this path: a public file, a prerendered one, or a function. */
  function outputAt(pathname: string): Output | undefined {
    const bare = decodeURIComponent(pathname).replace(/^\/|\/$/g, "");
    const file = path.join(dir, "static", bare);
    const type = overrides[bare]?.contentType ?? TYPES[path.extname(bare)];
    if (isFile(file)) return fileOutput(file, type ? { "content-type": type } : {});

    const name = [bare, path.join(bare, "index")]
      .map((each) => path.join(dir, "functions", each))
      .find((each) => fs.existsSync(`${each}.func`));
    if (!name) return undefined;
    const config = `${name}.prerender-config.json`;
    const { fallback, initialHeaders, initialStatus } = isFile(config) ? readJson(config) : {};
    if (fallback) {
      const prerendered = path.join(path.dirname(name), fallback.fsPath ?? fallback);
      const headers = { "content-type": "text/html", ...initialHeaders };
      return fileOutput(prerendered, headers, initialStatus);
    }
    return async ({ url, headers }) => {
      const { host, pathname: asked, search } = new URL(url);
      const origin = await start(fs.realpathSync(`${name}.func`));
      // Next.js expects this one without the base path.
      const matched = pathname.replace(new RegExp(`^${basePath}/`), "/");
      const added = { "x-forwarded-host": host, "x-matched-path": matched };
      const sent = { ...Object.fromEntries(headers), ...added };
      return fetch(origin + asked + search, { headers: sent, redirect: "manual" });
    };
  }

  return { routes, outputAt };
}
