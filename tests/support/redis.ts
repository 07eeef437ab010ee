import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { freePort } from "./app";
import { until } from "./until";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

/** A real, empty Redis on loopback that saves nothing. */
export async function startRedis(port?: number) {
  port ??= await freePort();
  const args = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", ""];
  const child = spawn("redis-server", args, { cwd: tmpdir() });
  const exited = once(child, "close");
  let output = "";
  child.stdout.on("data", (text) => (output += text));
  await until("redis-server", () => /ready to accept/i.test(output));
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    /** Leaves its connections open and unanswered, as a broken network does. */
    freeze: () => child.kill("SIGSTOP"),
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}
