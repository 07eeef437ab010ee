import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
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

/** The network between an app and the Redis on `port`, which a test can break. */
export async function startRelay(port: number) {
  const links: { app: Socket; redis: Socket }[] = [];
  const server = createServer((app) => {
    const redis = connect(port, "127.0.0.1");
    links.push({ app, redis });
    for (const socket of [app, redis]) socket.on("error", () => {});
    app.pipe(redis).pipe(app);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  /** What can befall an open connection. The app learns of none of them until it next sends. */
  const faults = {
    reset: ({ app, redis }) =>
      app
        .unpipe(redis)
        .resume()
        .once("data", () => app.resetAndDestroy()),
    silence: ({ app, redis }) => app.unpipe(redis).resume(),
    /** Redis gets the command, and its answer is lost. */
    "lost answer": ({ app, redis }) => redis.unpipe(app).resume(),
  };

  return {
    url: `redis://127.0.0.1:${(server.address() as AddressInfo).port}`,
    connections: () => links.length,
    breakOpenConnections: (fault: keyof typeof faults) => links.forEach(faults[fault]),
    close() {
      server.close();
      for (const { app, redis } of links) [app, redis].forEach((socket) => socket.destroy());
    },
  };
}
