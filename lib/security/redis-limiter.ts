import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Redis } from "ioredis";
import type { Allowance, Limiter } from "../navai/server";

/** Just inside the time that the handlers give a limiter. */
const TIMEOUT_MS = 1400;
/** A connection that stays silent for this long may have died while the instance was suspended. */
const PATIENCE_MS = 300;

// Scripts run whole, so two instances cannot both take the last use. The first key is the request's
// receipt: a script that is sent again, because its answer was lost, finds it and counts nothing.
const TAKE = `
  local receipt, counts = KEYS[1], { unpack(KEYS, 2) }
  local counted = redis.call("EXISTS", receipt) == 1
  local waits, granted = {}, true
  for i, key in ipairs(counts) do
    waits[i] = 0
    if not counted and tonumber(redis.call("GET", key) or 0) >= tonumber(ARGV[2 * i - 1]) then
      waits[i], granted = math.max(redis.call("PTTL", key), 1), false
    end
  end
  if counted or not granted then return waits end
  redis.call("SET", receipt, 1, "EX", 120)
  for i, key in ipairs(counts) do
    if redis.call("INCR", key) == 1 then redis.call("EXPIRE", key, ARGV[2 * i]) end
  end
  return waits`;

const GIVE_BACK = `
  if not redis.call("SET", KEYS[1], 1, "EX", 120, "NX") then return end
  for _, key in ipairs({ unpack(KEYS, 2) }) do
    if tonumber(redis.call("GET", key) or 0) > 0 then redis.call("DECR", key) end
  end`;

type Connection = { redis: Redis; ready: Promise<unknown> };

function connect(url: string): Connection {
  const redis = new Redis(url, {
    // Nothing is queued for later: a refused request must not be counted afterwards.
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    connectTimeout: 3 * TIMEOUT_MS,
    socketTimeout: 3 * TIMEOUT_MS,
    // The next request reconnects. A timer would not run in a paused serverless function.
    retryStrategy: () => null,
  });
  // A failure reaches the log through the request that meets it.
  redis.on("error", () => {});
  return { redis, ready: once(redis, "ready") };
}

/** Counts in Redis, so that the limits hold across instances. It connects on first use. */
export function createRedisLimiter(url: string): Limiter & { close(): void } {
  let current: Connection | undefined;

  /** Leaves a connection to finish what it has begun, in case it is only slow. */
  function retire(connection: Connection) {
    if (current !== connection) return;
    current = undefined;
    setTimeout(() => connection.redis.disconnect(), TIMEOUT_MS).unref();
  }

  async function run(script: string, allowances: Allowance[], deadline: AbortSignal) {
    // The braces keep all keys in one slot of a Redis cluster.
    const counts = allowances.map(({ name, caller }) => `{navai}:${name}:${caller}`);
    const keys = [`{navai}:receipt:${randomUUID()}`, ...counts];
    const values = allowances.flatMap(({ limit, seconds }) => [limit, seconds]);

    async function send({ redis, ready }: Connection) {
      await ready;
      deadline.throwIfAborted();
      return redis.eval(script, keys.length, ...keys, ...values);
    }

    if (current?.redis.status === "end") current = undefined;
    const connection = (current ??= connect(url));
    const wasOpen = connection.redis.status === "ready";
    const first = send(connection);
    if (!wasOpen || (await succeedsWithin(PATIENCE_MS, first))) return first;

    retire(connection);
    const second = send((current ??= connect(url)));
    return Promise.any([first, second]).catch(() => second);
  }

  function promptly(script: string, allowances: Allowance[]) {
    const deadline = AbortSignal.timeout(TIMEOUT_MS);
    return new Promise((resolve, reject) => {
      deadline.onabort = () => reject(new Error("Redis did not answer in time."));
      run(script, allowances, deadline).then(resolve, reject);
    });
  }

  return {
    take: async (allowances) => (await promptly(TAKE, allowances)) as number[],
    giveBack: async (allowances) => void (await promptly(GIVE_BACK, allowances)),
    close: () => current?.redis.disconnect(),
  };
}

function succeedsWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  const succeeded = work.then(() => true);
  return Promise.race([succeeded, sleep(ms, false)]).catch(() => false);
}
