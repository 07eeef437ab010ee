import { afterEach, expect, test, vi } from "vitest";
import { defineFunction, defineLookup } from "@/lib/navai/server";
import { createRouteHandlers } from "@/package/next-server";

afterEach(() => vi.unstubAllEnvs());

const routes = { NAVAI_ROUTE_ITEMS: [{ name: "book", path: "/books/[id]", description: "" }] };
const files = {
  "./functions/server/fines.ts": {
    default: defineFunction({ description: "", run: () => "none" }),
  },
  "./functions/client/stamp.ts": { default: defineFunction({ description: "", run() {} }) },
  "./lookups/book.ts": { default: defineLookup({ route: "/books/[id]", find: () => [] }) },
};
const modules = Object.assign((key) => files[key], { keys: () => Object.keys(files) });

function serve(options = {}, env = {}) {
  const variables = { OPENAI_API_KEY: "sk-test", NAVAI_ALLOW_GUESTS: "", ...env };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  const handlers = createRouteHandlers({ routes, modules, ...options });
  return (address, body?) => {
    const method = body ? "POST" : "GET";
    const init = {
      method,
      body: JSON.stringify(body),
      headers: { "Content-Type": "application/json" },
    };
    const request = new Request(`http://localhost/base/navai/${address}/`, init);
    return handlers[method](request, { params: Promise.resolve({ path: address.split("/") }) });
  };
}

const statusOf = async (ask) => (await ask("status")).json();

test("guests are refused by default, and other addresses are not found", async () => {
  const ask = serve();
  expect(await statusOf(ask)).toEqual({ user: null, realtime: "sign-in", canSignIn: false });
  expect((await ask("realtime/client-secret", {})).status).toBe(401);
  expect((await ask("functions/execute", { function_name: "fines" })).status).toBe(401);
  expect((await ask("functions/execute")).status).toBe(405);
  for (const address of ["starter", "x/status", "constructor"]) {
    expect((await ask(address)).status).toBe(404);
  }
});

test("a user gets the server's functions and lookups, and the browser only four fields", async () => {
  const ask = serve({ getUser: () => ({ id: "1", name: null, email: "a@b.example", hash: "x" }) });
  expect((await statusOf(ask)).user).toEqual({ id: "1", email: "a@b.example", roles: [] });
  expect(await (await ask("functions")).json()).toMatchObject({
    items: [{ name: "fines" }],
    lookups: [{ route: "/books/[id]" }],
  });
  const answer = await ask("functions/execute", { function_name: "fines" });
  expect(await answer.json()).toMatchObject({ result: "none" });
});

test.each([
  [{ id: 7 }, "non-empty string"],
  [{ id: "" }, "non-empty string"],
  [{ id: "1", roles: "not-admin" }, "list of strings"],
])("the user %j fails the request, and the log says why", async (user, reason) => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  expect((await serve({ getUser: () => user })("status")).status).toBe(500);
  expect(String(log.mock.calls)).toContain(reason);
});

test("it reads the voice's variables alone, and given options win", async () => {
  const env = {
    NAVAI_ALLOW_GUESTS: "true",
    AUTH_SECRET: "short",
    AUTH_GITHUB_ID: "id",
    REDIS_URL: "?",
  };
  expect((await statusOf(serve({}, env))).realtime).toBe("available");
  expect((await statusOf(serve({ allowGuests: false }, env))).realtime).toBe("sign-in");
});

test("a wrong variable fails requests, and a wrong list the build", async () => {
  const ask = serve({}, { OPENAI_REALTIME_VOICE: "nova" });
  await expect(ask("status")).rejects.toThrow(
    /navai-runtime\/docs\/configuration.*VOICE is "nova"/s,
  );
  expect(() => serve({ routes: {} })).toThrow("must export a list");
  expect(() => serve({ routes: [{ name: "a", path: "a" }] })).toThrow("entry 1");
});
