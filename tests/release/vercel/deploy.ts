import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { ROOT } from "../../support/app";
import { launch } from "../serve";
import type { Defer } from "../workspace";
import { readOutput } from "./output";
import { follow } from "./router";

/** With this, `vercel build` needs no account and no network. */
const PROJECT = {
  projectId: "offline",
  orgId: "offline",
  settings: { framework: "nextjs", installCommand: "", buildCommand: "next build" },
};

/** The builder takes no file from outside the project, and links are quicker than an install. */
export function linkPackages(dir: string) {
  fs.cpSync(path.join(ROOT, "node_modules"), path.join(dir, "node_modules"), {
    recursive: true,
    verbatimSymlinks: true,
    filter(from, to) {
      if (!fs.lstatSync(from).isFile()) return true;
      try {
        fs.linkSync(from, to);
        return false;
      } catch {
        return true; // On another disk, it is copied.
      }
    },
  });
}

/** Builds the project with the CLI that is installed in `cli`, and gives the address it is served at. */
export async function deploy(defer: Defer, dir: string, cli: string): Promise<string> {
  fs.mkdirSync(path.join(dir, ".vercel"));
  fs.writeFileSync(path.join(dir, ".vercel/project.json"), JSON.stringify(PROJECT));
  const bin = path.join(cli, "node_modules/.bin/vercel");
  const command = `"${bin}" build --global-config "${path.join(cli, "settings")}"`;
  const quiet = { VERCEL_TELEMETRY_DISABLED: "1", NO_UPDATE_NOTIFIER: "1" };
  await launch(defer, dir, command, quiet).finished();

  const build = readOutput(defer, dir);
  const server = createServer(async ({ url, headers }, response) => {
    const request = new Request(`http://${headers.host}${url}`, {
      headers: headers as Record<string, string>,
    });
    const answer = await follow(build, request).catch(
      (error) => new Response(String(error), { status: 502 }),
    );
    for (const name of ["content-length", "transfer-encoding"]) answer.headers.delete(name);
    response.writeHead(answer.status, [...answer.headers].flat());
    response.end(Buffer.from(await answer.arrayBuffer()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  defer(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
