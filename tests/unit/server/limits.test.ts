import { afterEach, expect, test, vi } from "vitest";
import { createMemoryLimiter } from "@/lib/navai/server";
import { as, mintingHandlers, outcome } from "./support";

afterEach(() => vi.useRealTimers());

const refusalOf = async (response) => [
  response.status,
  (await response.json()).code,
  response.headers.get("retry-after"),
];

test("counts by the minute and by the day, and a refusal spends nothing", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { mint } = await mintingHandlers({ sessionsPerMinute: 2, sessionsPerDay: 3 });
  const burst = await Promise.all(Array.from({ length: 20 }, () => mint()));
  expect(burst.filter((response) => response.ok)).toHaveLength(2);

  vi.advanceTimersByTime(45_000);
  expect(await refusalOf(await mint())).toEqual([429, "rate_limited", "15"]);
  vi.advanceTimersByTime(15_000);
  expect((await mint()).status).toBe(200);
  expect(await refusalOf(await mint())).toEqual([429, "daily_limit", "86340"]);
  expect((await mint({}, as("other"))).status).toBe(200);
  vi.advanceTimersByTime(86_340_000);
  expect((await mint()).status).toBe(200);
});

test("the total holds across callers, and a failure at OpenAI does not count", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const { mint, openai } = await mintingHandlers({ totalSessionsPerDay: 1 });
  const { reply } = openai;
  openai.reply = (response) => response.writeHead(500).end();
  expect((await mint()).status).toBe(502);
  openai.reply = reply;
  expect((await mint()).status).toBe(200);
  expect(await outcome(mint({}, as("other")))).toMatchObject({ status: 429, code: "daily_limit" });
});

test.each([
  [0, "192.0.2.1", "192.0.2.2", "share"],
  [1, "192.0.2.1", "192.0.2.2", "do not share"],
  [1, "192.0.2.8, 192.0.2.1", "192.0.2.9, 192.0.2.1", "share"],
  [2, "192.0.2.8, 192.0.2.1", "192.0.2.9, 192.0.2.1", "do not share"],
  [1, "192.0.2.1:5000", "::ffff:192.0.2.1", "share"],
  [1, "2001:db8::1", "[2001:0DB8:0:0:aa::2]:443", "share"],
  [1, "2001:db8::1", "2001:db8:0:1::1", "do not share"],
  [1, "junk", "other junk", "share"],
])(
  "behind %i proxies, guests from %s and %s %s",
  async (trustedProxies, first, second, verdict) => {
    const { mint } = await mintingHandlers({
      allowGuests: true,
      sessionsPerMinute: 1,
      trustedProxies,
    });
    expect((await mint({}, { "x-forwarded-for": first })).status).toBe(200);
    const { status } = await mint({}, { "x-forwarded-for": second });
    expect(status).toBe(verdict === "share" ? 429 : 200);
  },
);

test("memory forgets the oldest callers when full, and never the total", async () => {
  const limiter = createMemoryLimiter({ maxCallers: 10 });
  const each = (caller) => ({ name: "each", caller: String(caller), limit: 1, seconds: 60 });
  const total = { name: "total", caller: "all", limit: 1, seconds: 60 };
  await limiter.take([total]);
  for (let caller = 0; caller < 100; caller++) await limiter.take([each(caller)]);
  const waits = await limiter.take([each(89), each(90), total]);
  expect(waits.map(Boolean)).toEqual([false, true, true]);
});

test("a limiter that never answers lets nothing through", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const { mint, openai } = await mintingHandlers({
    limiter: { take: () => new Promise(() => {}) },
  });
  expect(await refusalOf(await mint())).toEqual([503, "limiter_unavailable", "5"]);
  expect(openai.requests).toEqual([]);
});
