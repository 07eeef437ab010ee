// Loads the secret route of a production build, with counts in memory and in Redis.
import assert from "node:assert/strict";
import { freePort, startApp, type App } from "../support/app";
import { buildApp } from "../support/build";
import { startRealtimeServer } from "../support/realtime/server";
import { hasRedis, startRedis } from "../support/redis";

const REQUESTS = 2000;
const AT_A_TIME = 100;
const ALLOWED = 50;
const ROUNDS = 5;
const MAX_GROWTH_MB = 3;

const dir = await buildApp("fixture");
const realtime = await startRealtimeServer();

/** An app that also tells, on a port of its own, how much heap survives a collection. */
async function startInstance(env: Record<string, string>) {
  const port = await freePort();
  const probe = `import { createServer } from "node:http";
    createServer((_, out) => (gc(), out.end(String(process.memoryUsage().heapUsed))))
      .on("error", () => {}).listen(${port}, "127.0.0.1").unref();`;
  const app = await startApp({
    dir,
    env: {
      ...realtime.env,
      ...env,
      NAVAI_TRUST_PROXY: "true",
      NAVAI_SESSIONS_PER_MINUTE: `${REQUESTS}`,
      NAVAI_SESSIONS_PER_DAY: `${ALLOWED}`,
      NODE_OPTIONS: `--expose-gc --import=data:text/javascript,${encodeURIComponent(probe)}`,
    },
  });
  const heapMb = async () => Number(await (await fetch(`http://127.0.0.1:${port}`)).text()) / 1e6;
  return { ...app, heapMb };
}

async function mint(app: App, address: string) {
  const started = performance.now();
  const response = await fetch(`${app.url}/navai/realtime/client-secret`, {
    method: "POST",
    headers: { "X-Forwarded-For": address },
  });
  await response.text();
  return { status: response.status, ms: performance.now() - started };
}

async function flood(apps: App[], address: string) {
  const answers: { status: number; ms: number }[] = [];
  const started = performance.now();
  const lanes = Array.from({ length: AT_A_TIME }, async (_, lane) => {
    for (let sent = 0; sent < REQUESTS / AT_A_TIME; sent++) {
      answers.push(await mint(apps[lane % apps.length]!, address));
    }
  });
  await Promise.all(lanes);
  const times = answers.map(({ ms }) => Math.round(ms)).sort((a, b) => a - b);
  const count = (wanted: number) => answers.filter(({ status }) => status === wanted).length;
  return {
    minted: count(200),
    refused: count(429),
    "per second": Math.round(REQUESTS / ((performance.now() - started) / 1000)),
    "median ms": times[REQUESTS / 2],
    "p99 ms": times[REQUESTS * 0.99],
  };
}

async function measure(title: string, apps: Awaited<ReturnType<typeof startInstance>>[]) {
  const rounds = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const figures = await flood(apps, `192.0.2.${round}`);
    const heaps = await Promise.all(apps.map((app) => app.heapMb()));
    rounds.push({ ...figures, "heap MB": Number(Math.max(...heaps).toFixed(1)) });
  }
  console.log(`${title}: ${REQUESTS} requests a round, ${AT_A_TIME} at a time, ${ALLOWED} allowed`);
  console.table(rounds);
  for (const { minted, refused } of rounds) {
    assert.deepEqual([minted, refused], [ALLOWED, REQUESTS - ALLOWED]);
  }
  // The first round loads and compiles code, so growth is counted from the second.
  const growth = rounds.at(-1)!["heap MB"] - rounds[1]!["heap MB"];
  assert(growth < MAX_GROWTH_MB, `The heap grew by ${growth} MB.`);
}

const inMemory = await startInstance({});
await measure("Memory, one instance", [inMemory]).finally(inMemory.stop);

if (hasRedis) {
  const redis = await startRedis();
  const env = { REDIS_URL: redis.url };
  const pair = [await startInstance(env), await startInstance(env)] as const;
  try {
    await measure("Redis, two instances", [...pair]);
    redis.freeze();
    console.log("With Redis frozen:", await mint(pair[0], "192.0.2.100"));
    await redis.stop();
    console.log("With Redis stopped:", await mint(pair[1], "192.0.2.100"));
  } finally {
    await Promise.all([redis.stop(), ...pair.map((app) => app.stop())]);
  }
} else console.log("Skipped Redis: redis-server is not installed.");

await realtime.close();
