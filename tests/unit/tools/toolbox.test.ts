import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { buildNavaiAgent, defineFunction, loadNavaiFunctions } from "@/lib/navai";
import { ConfirmationRequired } from "@/lib/navai/functions/errors";
import { agentTools } from "@/lib/navai/tools/agent-tools";
import { findPage } from "@/lib/navai/tools/navigate";
import { createToolbox } from "@/lib/navai/tools/toolbox";
import { NAVAI_ROUTE_ITEMS } from "@/tests/fixture/ai/routes";

const routes = [
  { name: "home", path: "/", description: "The front page" },
  { name: "profile", path: "/profile", description: "Your details", synonyms: ["account"] },
];

async function toolboxWith(exported = {}, options = {}) {
  const { ordered } = await loadNavaiFunctions({ "f.ts": async () => exported });
  const navigate = vi.fn();
  const all = { navigate, routes: () => routes, clientFunctions: ordered, ...options };
  return { navigate, ...createToolbox(all) };
}
const typed = (run, extra = {}) => defineFunction({ description: "Does it.", run, ...extra });

test("an exact name or path leads where the matcher would", async () => {
  const page = { routes: NAVAI_ROUTE_ITEMS };
  const { call, records } = await toolboxWith({}, { routes: () => page.routes });
  for (const target of page.routes.flatMap(({ name, path }) => [name, path])) {
    const matched = await findPage(target, {}, page, records);
    expect(await call("navigate_to", { target }), target).toEqual(matched);
  }
});

test("navigate_to moves only to a listed route", async () => {
  const { call, navigate } = await toolboxWith();
  expect(await call("navigate_to", { target: "account" })).toEqual({ ok: true, path: "/profile" });
  expect(await call("navigate_to", { target: "https://elsewhere.example/profile" })).toEqual({
    ok: false,
    error: "Unknown or disallowed route.",
  });
  expect(await call("navigate_to", {})).toEqual({ ok: false, error: "target is required." });
  expect(navigate.mock.calls).toEqual([["/profile"]]);
});

describe("functions", () => {
  test("answer in the documented shapes", async () => {
    const { call } = await toolboxWith({
      add: (a, b) => a + b,
      broken: () => Promise.reject(new Error("boom")),
    });
    const sum = { ok: true, function_name: "add", source: "f.ts#add", result: 3 };
    const payload = { args: [1, 2] };
    expect(await call("execute_app_function", { function_name: "add", payload })).toEqual(sum);
    expect(await call("add", { payload })).toEqual(sum);
    expect(await call("add", payload)).toEqual(sum);
    expect(await call("broken", { payload: null })).toEqual({
      ok: false,
      function_name: "broken",
      error: "Function execution failed.",
      details: "boom",
    });
    expect(await call("constructor", {})).toEqual({
      ok: false,
      function_name: "constructor",
      error: "Unknown or disallowed function.",
      available_functions: ["add", "broken"],
    });
  });

  test.each([
    ["larger than 24 kB", "語".repeat(9000)],
    ["not JSON", 1n],
    ["not JSON", () => {}],
  ])("a result that is %s is an error", async (cause, result) => {
    const { call } = await toolboxWith({ get: () => result });
    expect((await call("get", {})).details).toContain(cause);
  });

  test("an exception reaches the console, and a bad argument does not", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const bug = new TypeError("A bug.");
    const input = z.object({ id: z.number() });
    const { call } = await toolboxWith({ open: typed(() => Promise.reject(bug), { input }) });
    await call("open", { id: "x" });
    await call("open", { id: 1 });
    expect(warn.mock.calls).toEqual([["[navai] open failed:", bug]]);
    warn.mockRestore();
  });

  test("a slow one is aborted", async () => {
    const aborted = vi.fn();
    const hang = (_, { signal }) => new Promise(() => signal.addEventListener("abort", aborted));
    const { call } = await toolboxWith({ slow: typed(hang, { timeoutMs: 10 }) });
    expect((await call("slow", {})).details).toMatch(/longer than/);
    expect(aborted).toHaveBeenCalledOnce();
  });

  test("one with roles is hidden from a user without them", async () => {
    const exported = { wipe: typed(() => "wiped", { roles: ["admin"] }) };
    const as = async (roles) => (await toolboxWith(exported, { user: { id: "1", roles } })).call;
    expect(await (await as([]))("wipe", {})).toMatchObject({ available_functions: [] });
    expect(await (await as(["admin"]))("wipe", {})).toMatchObject({ result: "wiped" });
  });

  test("a specialist's function is held by it alone", async () => {
    const specialists = [{ name: "B", description: "", instructions: "Bill.", functions: ["pay"] }];
    const { call, brief, agentName } = await toolboxWith({ pay: () => 1 }, { specialists });
    expect((await call("pay", {}, { agent: agentName })).ok).toBe(false);
    expect((await call("pay", {}, { agent: "B" })).ok).toBe(true);
    expect(brief("B").instructions).toContain("Bill.");
  });
});

describe("confirmation", () => {
  test.each([
    [undefined, 0],
    [() => false, 0],
    [() => true, 1],
  ])("with confirm = %s, runs %i times whatever the model claims", async (confirm, times) => {
    const run = vi.fn();
    const { call } = await toolboxWith({ buy: typed(run, { confirm: true }) }, { confirm });
    await call("buy", { payload: { confirmed: true }, confirmed: true });
    expect(run).toHaveBeenCalledTimes(times);
  });

  test("a bad argument is refused before anyone is asked", async () => {
    const confirm = vi.fn();
    const buy = typed(() => {}, { confirm: true, input: z.object({ id: z.number() }) });
    const { call } = await toolboxWith({ buy }, { confirm });
    expect((await call("buy", { payload: { id: "x" } })).details).toMatch(/^id: /);
    expect(confirm).not.toHaveBeenCalled();
  });

  test("a server function is called again with the question that was approved", async () => {
    const executeBackendFunction = ({ confirmed }) => {
      if (!confirmed) throw new ConfirmationRequired("Pay $5?");
      return confirmed;
    };
    const options = { backendFunctions: [{ name: "pay" }], executeBackendFunction };
    const { call } = await toolboxWith({}, { ...options, confirm: (text) => text === "Pay $5?" });
    expect(await call("pay", {})).toMatchObject({ ok: true, result: "Pay $5?" });
  });

  test("a server function whose question has changed says so", async () => {
    const executeBackendFunction = ({ confirmed }) => {
      throw new ConfirmationRequired(confirmed ? "Pay $9?" : "Pay $5?");
    };
    const options = { backendFunctions: [{ name: "pay" }], executeBackendFunction };
    const { call } = await toolboxWith({}, { ...options, confirm: () => true });
    expect((await call("pay", {})).details).toMatch(/changed while you were being asked/);
  });
});

test("thousands of routes and functions fit the service's limits and stay reachable", async () => {
  const many = Array.from({ length: 3000 }, (_, n) => ({
    name: `報告 ${n}`,
    path: `/reports/${n}`,
    description: "月ごとの売上の報告書".repeat(4),
  }));
  many.push({ name: "tax returns", path: "/tax", description: "Yearly filings. ".repeat(20) });
  const backendFunctions = many.map(({ description }, n) => ({ name: `f${n}`, description }));
  const { brief, call } = await toolboxWith({}, { routes: () => many, backendFunctions });

  // At two bytes a token, which dense scripts approach, this is 16,384 tokens plus the JSON syntax.
  expect(Buffer.byteLength(JSON.stringify(brief()))).toBeLessThan(36_000);
  expect(brief().instructions).not.toContain("tax returns");
  expect(brief().tools.map(({ name }) => name)).toContain("search_routes");
  expect((await call("search_routes", { query: "tax" })).result[0].path).toBe("/tax");
  expect(JSON.stringify(await call("nothing", {})).length).toBeLessThan(10_000);
});

test("a browser's agent gets hints and short descriptions", async () => {
  const many = Array.from({ length: 300 }, (_, n) => ({ ...routes[0], name: `report ${n}` }));
  const exported = {
    look: typed(() => 1, { readOnly: true, description: "Looks 🔎".repeat(200) }),
    wipe: typed(() => 1, { confirmBy: "click" }),
  };
  const backendFunctions = [{ name: "pay", confirms: true }];
  const tools = agentTools(await toolboxWith(exported, { routes: () => many, backendFunctions }));
  const having = (hint) => tools.filter((tool) => tool.annotations[hint]).map(({ name }) => name);
  expect(having("readOnlyHint")).toEqual(["search_routes", "look"]);
  expect(having("consequentialHint")).toEqual(["wipe", "pay"]);
  expect(having("untrustedContentHint")).toEqual(["look", "wipe", "pay"]);
  expect(Math.max(...tools.map(({ description }) => description.length))).toBeLessThan(500);
});

test("buildNavaiAgent gives the SDK's agent, its instructions and the documented warnings", async () => {
  const { agent, warnings } = await buildNavaiAgent({
    navigate() {},
    routes,
    functionModuleLoaders: { "f.ts": async () => ({ ping: () => "client", navigateTo() {} }) },
    backendFunctions: ["ping", "a-b", "a-b", "a.b"].map((name) => ({ name, description: "Hi." })),
  });
  expect(agent.name).toBe("Navai Voice Agent");
  expect(agent.instructions).toMatch(
    /^You are a voice assistant embedded in a web app\.\s+Allowed routes:\n[^]*- profile \(\/profile\), aliases: account\n {2}Your details\s+Allowed app functions:\n[^]*- a-b: Hi\.\n[^]*Rules:/,
  );
  expect(agent.tools.map(({ name }) => name)).toEqual([
    "navigate_to",
    "execute_app_function",
    "ping",
    "a-b",
  ]);
  expect(await agent.tools[2].invoke({}, '{"payload":null}')).toMatchObject({ result: "client" });
  expect(warnings).toEqual([
    '[navai] Ignored backend function "ping": name conflicts with a frontend function.',
    '[navai] Ignored duplicated backend function "a-b".',
    '[navai] Function "navigate_to" is available only via execute_app_function because its name conflicts with a built-in tool.',
    '[navai] Function "a.b" is available only via execute_app_function because its name is not a valid tool id.',
  ]);
});
