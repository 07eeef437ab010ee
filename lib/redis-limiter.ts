import { once } from "node:events";
import { Redis } from "ioredis";
import type { Allowance, Limiter } from "./navai/server";

/** Just inside the time that the handlers give a limiter. */
const TIMEOUT_MS = 1400;

// Scripts run whole, so two instances cannot both take the last use.
const TAKE = `
  local waits, granted = {}, true
  for i, key in ipairs(KEYS) do
    waits[i] = 0
    if tonumber(redis.call("GET", key) or 0) >= tonumber(ARGV[2 * i - 1]) then
      waits[i], granted = math.max(redis.call("PTTL", key), 1), false
    end
  end
  if not granted then return waits end
  for i, key in ipairs(KEYS) do
    if redis.call("INCR", key) == 1 then redis.call("EXPIRE", key, ARGV[2 * i]) end
  end
  return waits`;

const GIVE_BACK = `
  for _, key in ipairs(KEYS) do
    if tonumber(redis.call("GET", key) or 0) > 0 then redis.call("DECR", key) end
  end`;

/** Counts in Redis, so that the limits hold across instances. It connects on first use. */
export function createRedisLimiter(url: string): Limiter & { close(): void } {
  const redis = new Redis(url, {
    lazyConnect: true,
    // Nothing is queued or sent twice: a refused request must not be counted later.
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    commandTimeout: TIMEOUT_MS,
    connectTimeout: 3 * TIMEOUT_MS,
    socketTimeout: 3 * TIMEOUT_MS,
    // The next request reconnects. A timer would not run in a paused serverless function.
    retryStrategy: () => null,
  });
  // A failure reaches the log through the request that meets it.
  redis.on("error", () => {});

  let connecting: Promise<unknown> | undefined;
  function connect() {
    const ready = once(redis, "ready", { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (redis.status === "wait" || redis.status === "end") redis.connect().catch(() => {});
    return ready
      .catch((error: Error) => {
        throw error.name === "AbortError" ? new Error("Redis did not answer in time.") : error;
      })
      .finally(() => (connecting = undefined));
  }

  async function run(script: string, allowances: Allowance[]) {
    if (redis.status !== "ready") await (connecting ??= connect());
    // The braces keep all keys in one slot of a Redis cluster.
    const keys = allowances.map(({ name, caller }) => `{navai}:${name}:${caller}`);
    const values = allowances.flatMap(({ limit, seconds }) => [limit, seconds]);
    return redis.eval(script, keys.length, ...keys, ...values);
  }

  return {
    take: async (allowances) => (await run(TAKE, allowances)) as number[],
    giveBack: async (allowances) => void (await run(GIVE_BACK, allowances)),
    close: () => redis.disconnect(),
  };
}
