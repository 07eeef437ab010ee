import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test } from "vitest";
import { createRedisLimiter } from "@/lib/security/redis-limiter";
import { hasRedis, startRedis, startRelay } from "@/tests/support/redis";
import { mintingHandlers } from "./support";

const ALLOWANCE = { name: "calls", caller: "ada", limit: 5, seconds: 60 };

async function limiterBehindRelay() {
  const server = await startRedis();
  const relay = await startRelay(server.port);
  const limiter = createRedisLimiter(relay.url);
  const direct = new Redis(server.url);
  onTestFinished(async () => {
    limiter.close();
    direct.disconnect();
    relay.close();
    await server.stop();
  });
  const count = async (key = "calls:ada") => Number(await direct.get(`{navai}:${key}`));
  return { relay, limiter, count };
}

describe.skipIf(!hasRedis).each(["reset", "silence", "lost answer"])("after a %s", (fault) => {
  test("the next request succeeds, and is counted once", async () => {
    const { relay, limiter, count } = await limiterBehindRelay();
    const { mint } = await mintingHandlers({ limiter });
    expect((await mint()).status).toBe(200);
    relay.breakOpenConnections(fault);
    expect((await mint()).status).toBe(200);
    expect(await count("totalSessionsPerDay:all")).toBe(2);
  });

  test("a burst shares one new connection, and gets exactly the uses that are left", async () => {
    const { relay, limiter, count } = await limiterBehindRelay();
    await limiter.take([ALLOWANCE]);
    relay.breakOpenConnections(fault);
    const waits = await Promise.all(Array.from({ length: 9 }, () => limiter.take([ALLOWANCE])));
    expect(waits.filter(([wait]) => wait === 0)).toHaveLength(4);
    expect([await count(), relay.connections()]).toEqual([5, 2]);

    relay.breakOpenConnections(fault);
    await limiter.giveBack([ALLOWANCE]);
    expect(await count()).toBe(4);
  });
});
