import { beforeEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { defineFunction, UserFacingError } from "@/lib/navai/server";
import { as, get, handlersWith, outcome, post } from "./support";

beforeEach(() => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
});

function serve(functions, options = {}) {
  const handlers = handlersWith({
    functionModuleLoaders: { "shop.ts": async () => functions },
    ...options,
  });
  return {
    list: (who = {}) => outcome(handlers.listFunctions(get(who))),
    call: (body, who = as("member")) => outcome(handlers.executeFunction(post(body, who))),
    handlers,
  };
}

const define = (options) => defineFunction({ description: "Does it.", run: () => 1, ...options });

const GUARDED = {
  open: define({ public: true }),
  plain: () => 1,
  staff: define({ roles: ["admin"], public: true }),
};

test.each([
  ["a guest", {}, {}, { open: 200, plain: 401, staff: 401 }],
  ["an allowed guest", {}, { allowGuests: true }, { open: 200, plain: 200, staff: 401 }],
  ["a member", as("member"), {}, { open: 200, plain: 200, staff: 403 }],
  ["an admin", as("admin"), {}, { open: 200, plain: 200, staff: 200 }],
])("%s is shown exactly what they can run", async (_, who, options, statuses) => {
  const { list, call } = serve(GUARDED, options);
  for (const [function_name, status] of Object.entries(statuses)) {
    expect(await call({ function_name }, who)).toMatchObject({ status });
  }
  const allowed = Object.keys(statuses).filter((name) => statuses[name] === 200);
  expect((await list(who)).items.map((item) => item.name)).toEqual(allowed);
  expect(await call({ function_name: "constructor" }, who)).toMatchObject({
    status: 404,
    available_functions: allowed,
  });
});

test("lists the schema, runs with the user, and names a wrong field", async () => {
  const { list, call } = serve({
    order: define({
      input: z.object({ quantity: z.number() }),
      phrases: ["order {quantity}"],
      timeoutMs: 500,
      run: ({ quantity }, { user }) => `${quantity} for ${user.id}`,
    }),
  });
  expect((await list(as("other"))).items).toMatchObject([
    { parameters: { required: ["quantity"] }, phrases: ["order {quantity}"], timeoutMs: 500 },
  ]);
  expect(await call({ function_name: "order", payload: { quantity: 2 } }, as("other"))).toEqual({
    status: 200,
    ok: true,
    function_name: "order",
    source: "shop.ts#order",
    result: "2 for other",
  });
  for (const [body, field] of [
    [{}, "function_name"],
    [{ function_name: "order", payload: [] }, "payload"],
    [{ function_name: "order", payload: { quantity: "two" } }, "quantity"],
  ]) {
    const { status, details, error } = await call(body);
    expect([status, details ?? error]).toEqual([400, expect.stringContaining(`${field}: `)]);
  }
});

test("runs a confirmed function only after a yes to its present question", async () => {
  let total = 10;
  const run = vi.fn();
  const { call } = serve({ pay: define({ confirm: () => `Pay $${total}?`, run }) });
  const pay = (confirmed) => call({ function_name: "pay", confirmed });

  expect(await pay()).toMatchObject({ status: 409, question: "Pay $10?" });
  total = 99;
  expect(await pay("Pay $10?")).toMatchObject({ status: 409, question: "Pay $99?" });
  expect(run).not.toHaveBeenCalled();
  expect(await pay("Pay $99?")).toMatchObject({ status: 200 });
  expect(run).toHaveBeenCalledOnce();
});

test("shows a deliberate error, and logs and hides any other", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  const { call } = serve({
    refuse: () => Promise.reject(new UserFacingError("Sold out.")),
    crash: () => Promise.reject(new Error("db password")),
  });
  expect(await call({ function_name: "refuse" })).toMatchObject({ details: "Sold out." });
  const crash = await call({ function_name: "crash" });
  expect(crash).toMatchObject({ status: 500, error: "Function execution failed." });
  expect(JSON.stringify(crash)).not.toContain("db password");
  expect(log.mock.calls.join()).toContain("db password");
});

test("a module that fails to load is named, but not its exception", async () => {
  const functionModuleLoaders = { "bad.ts": () => Promise.reject(new Error("db: password\nhere")) };
  const { warnings } = await serve({}, { functionModuleLoaders }).list();
  expect(warnings).toEqual(["[navai] Failed to load bad.ts: see the server's log."]);
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining("db: password"));
});

test("a function's signal aborts when the caller hangs up", async () => {
  const caller = new AbortController();
  let signal;
  const run = (_, context) => new Promise(() => ((signal = context.signal), caller.abort()));
  const { handlers } = serve({ wait: define({ public: true, run }) });
  const request = new Request(post({ function_name: "wait" }), { signal: caller.signal });
  await handlers.executeFunction(request);
  expect(signal.aborted).toBe(true);
});

test("limits each caller's calls", async () => {
  const { call } = serve(GUARDED, { functionCallsPerMinute: 1 });
  const body = { function_name: "plain" };
  expect(await call(body)).toMatchObject({ status: 200 });
  expect(await call(body)).toMatchObject({ status: 429, code: "rate_limited" });
  expect(await call(body, as("other"))).toMatchObject({ status: 200 });
});
