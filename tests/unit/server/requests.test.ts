import { expect, test, vi } from "vitest";
import { get, handlersWith, outcome, post } from "./support";

const LISTED = "https://app.example.com";
const { status, clientSecret } = handlersWith({ corsOrigins: [LISTED] });

test.each([
  [200, {}],
  [200, { origin: "http://shop.test" }],
  [200, { origin: "http://192.168.1.5:3000", host: "192.168.1.5:3000" }],
  [200, { origin: "https://shop.example", host: "shop.example:443" }],
  [200, { origin: "https://shop.example", host: "app:3000", "sec-fetch-site": "same-origin" }],
  [200, { origin: LISTED, "sec-fetch-site": "cross-site" }],
  [403, { origin: "https://other.example" }],
  [403, { origin: "null" }],
  [403, { origin: "http://shop.test:8080" }],
  [403, { origin: `${LISTED}.other.example` }],
  [403, { origin: "http://shop.test", "sec-fetch-site": "cross-site" }],
  [403, { origin: "https://other.example", "x-forwarded-host": "other.example" }],
])("answers %i to %o", async (expected, headers) => {
  const response = await status(get(headers));
  expect(response.status).toBe(expected);
  expect(response.headers.get("cache-control")).toBe("no-store");
  const shared = headers.origin === LISTED ? LISTED : null;
  expect(response.headers.get("access-control-allow-origin")).toBe(shared);
});

test("believes a forwarded host behind a declared proxy", async () => {
  const headers = { origin: "http://intranet", host: "app:3000", "x-forwarded-host": "intranet" };
  expect((await handlersWith({ trustedProxies: 1 }).status(get(headers))).status).toBe(200);
});

test("answers a listed origin's preflight, and lets it read refusals", async () => {
  const headers = { origin: LISTED, "access-control-request-headers": "authorization" };
  const preflight = await clientSecret(new Request(get(headers), { method: "OPTIONS" }));
  expect(preflight.status).toBe(204);
  expect(preflight.headers.get("access-control-allow-headers")).toBe("authorization");
  const refusal = await clientSecret(post("{", headers));
  expect(refusal.headers.get("access-control-allow-origin")).toBe(LISTED);
});

test("a GET never reaches a handler that changes something", async () => {
  expect((await clientSecret(get())).status).toBe(405);
});

test("stops reading a body at 64 kB, or before it starts if its length is declared", async () => {
  async function kilobytesRead(headers) {
    const pull = vi.fn((controller) => controller.enqueue(new Uint8Array(1024)));
    const body = new ReadableStream({ pull }, { highWaterMark: 0 });
    const request = new Request("http://shop.test", {
      method: "POST",
      headers,
      body,
      duplex: "half",
    });
    expect(await outcome(clientSecret(request))).toMatchObject({ status: 413 });
    return pull.mock.calls.length;
  }
  expect(await kilobytesRead({})).toBe(65);
  expect(await kilobytesRead({ "content-length": "70000" })).toBe(0);
});

test("a user lookup that throws is logged and hidden", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  const broken = handlersWith({ getUser: () => Promise.reject(new Error("db password")) });
  const response = await broken.status(get());
  expect(response.status).toBe(500);
  expect(await response.text()).not.toContain("db password");
  expect(log.mock.calls.join()).toContain("db password");
});
