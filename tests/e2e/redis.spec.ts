import { expect, test } from "@playwright/test";
import { startApp } from "../support/app";
import { buildDir } from "../support/build";
import { startRealtimeServer } from "../support/realtime/server";
import { hasRedis, startRedis } from "../support/redis";

test("two instances share their limits, refuse while Redis is down, and recover", async () => {
  if (!hasRedis) console.log("Skipped the Redis test: redis-server is not installed.");
  test.skip(!hasRedis);

  let redis = await startRedis();
  const realtime = await startRealtimeServer();
  const env = {
    ...realtime.env,
    REDIS_URL: redis.url,
    NAVAI_TRUST_PROXY: "true",
    NAVAI_SESSIONS_PER_MINUTE: "5",
    NAVAI_TOTAL_SESSIONS_PER_DAY: "8",
  };
  const apps = await Promise.all([1, 2].map(() => startApp({ dir: buildDir("fixture"), env })));

  async function mint(instance = 0, address = "192.0.2.1") {
    const response = await fetch(`${apps[instance % 2].url}/navai/realtime/client-secret`, {
      method: "POST",
      headers: { "X-Forwarded-For": address },
    });
    const { code = "minted" } = await response.json();
    return { code, status: response.status, wait: Number(response.headers.get("retry-after")) };
  }
  const burst = (address) => Promise.all(Array.from({ length: 20 }, (_, i) => mint(i, address)));
  const count = (answers, code) => answers.filter((answer) => answer.code === code).length;

  try {
    // These go back into the total, so all eight are left for the bursts.
    realtime.faults.mint = { status: 500 };
    for (const instance of [0, 1]) expect((await mint(instance, "192.0.2.9")).status).toBe(502);
    realtime.reset();

    const first = await burst("192.0.2.1");
    expect([count(first, "minted"), count(first, "rate_limited")]).toEqual([5, 15]);
    const second = await burst("192.0.2.2");
    expect([count(second, "minted"), count(second, "daily_limit")]).toEqual([3, 17]);
    expect((await mint()).wait).toBeGreaterThan(86_000);

    const unavailable = { status: 503, code: "limiter_unavailable" };
    redis.freeze();
    expect(await mint()).toMatchObject(unavailable);
    await redis.stop();
    expect([await mint(0), await mint(1)]).toMatchObject([unavailable, unavailable]);
    expect(realtime.mints).toHaveLength(8);

    redis = await startRedis(redis.port);
    expect([await mint(0), await mint(1)]).toMatchObject([{ status: 200 }, { status: 200 }]);
  } finally {
    await Promise.all([...apps.map((app) => app.stop()), redis.stop(), realtime.close()]);
  }
});
