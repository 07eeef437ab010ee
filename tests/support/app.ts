import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer, type AddressInfo } from "node:net";
import path from "node:path";
import { until } from "./until";

export type Env = Record<string, string>;
export type App = Awaited<ReturnType<typeof startApp>>;

export const ROOT = path.resolve(import.meta.dirname, "../..");

const SYSTEM =
  /^(PATH|PATHEXT|HOME|USERPROFILE|SYSTEMROOT|COMSPEC|(LOCAL)?APPDATA|TE?MP(DIR)?|CI)$/i;

/** The system's own variables and `env`, and nothing of the developer's. */
export function cleanEnv(dir: string, env: Env = {}): NodeJS.ProcessEnv {
  // Next.js lets no .env file override a variable that is set, and the app reads "" as unset.
  const blanks = readdirSync(dir)
    .filter((name) => /^\.env(\.development|\.production)?(\.local)?$/.test(name))
    .flatMap((name) => readFileSync(path.join(dir, name), "utf8").match(/\w+(?=\s*=)/g) ?? [])
    .map((name) => [name, ""]);
  const system = Object.entries(process.env).filter(([name]) => SYSTEM.test(name));
  return { ...Object.fromEntries([...blanks, ...system]), NEXT_TELEMETRY_DISABLED: "1", ...env };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Runs the `next` that `dir` resolves, and keeps what it prints. */
export function runNext(dir: string, args: string[], env?: Env) {
  const bin = createRequire(path.join(dir, "package.json")).resolve("next/dist/bin/next");
  const child = spawn(process.execPath, [bin, ...args], { cwd: dir, env: cleanEnv(dir, env) });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const kill = () => child.kill();
  process.once("exit", kill);
  const exited = once(child, "close").finally(() => process.off("exit", kill));
  return { child, exited, output: () => output };
}

type Options = { dir?: string; env?: Env; port?: number; command?: "start" | "dev" };

/** Serves the build in `dir`. Rejects with the server's output if it stops before it answers. */
export async function startApp({ dir = ROOT, env, port, command = "start" }: Options = {}) {
  port ??= await freePort();
  const url = `http://localhost:${port}`;
  const { child, exited, output } = runNext(
    dir,
    [command, "-p", `${port}`, "-H", "localhost"],
    env,
  );
  async function stop() {
    // `next start` would wait for idle connections; `next dev` has a child of its own to end.
    child.kill(command === "start" ? "SIGKILL" : "SIGTERM");
    await exited;
  }
  const answers = async () => {
    if (child.exitCode !== null) throw new Error(`next ${command} stopped:\n${output()}`);
    return fetch(`${url}/_next/static/ready`, { method: "HEAD" }).catch(() => false);
  };
  await until(`next ${command}`, answers, 60_000).catch(async (error) => {
    await stop();
    throw error;
  });
  return { url, dir, pid: child.pid!, output, stop };
}
