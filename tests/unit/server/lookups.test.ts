import { describe, expect, test, vi } from "vitest";
import { createNavaiBackendClient, UserFacingError } from "@/lib/navai";
import { defineLookup } from "@/lib/navai/server";
import { loadAssistant } from "@/lib/navai/session/load-assistant";
import { page } from "@/lib/navai/session/page";
import { createVoiceSession } from "@/lib/navai/session/session";
import { rankRecords } from "@/lib/navai/understanding/records/rank";
import { as, handlersWith, outcome, post } from "./support";

const route = (name, path, more = {}) => ({ name, path, description: "", ...more });
const routes = [
  route("home", "/"),
  route("recipes", "/recipes"),
  route("recipe", "/recipes/[slug]"),
  route("nutrition", "/recipes/[slug]/nutrition"),
  route("step", "/recipes/[slug]/steps/[id]"),
  route("supplier", "/suppliers/:id", { roles: ["admin"] }),
];

const RECIPES = {
  "member@example.com": [
    "Lemon tart",
    "Onion soup",
    "Pea soup",
    "Salt and pepper squid",
    "Goulash",
    "Goulash",
  ],
  other: ["Secret sauce"],
};

/** A visitor's session in front of real handlers, with no model. */
async function visitAs(user, { from = "/", find = undefined, settings = {} } = {}) {
  const recipes = vi.fn(
    find ??
      ((_query, { user }) =>
        RECIPES[user.id].map((name, at) => ({ name, params: { slug: `r${at}` } }))),
  );
  const steps = vi.fn(() => [{ name: "Blind baking", params: { id: 3 } }]);
  const lookups = {
    recipes: defineLookup({ route: "/recipes/[slug]", find: recipes, timeoutMs: 200 }),
    steps: defineLookup({ route: "/recipes/[slug]/steps/[id]", find: steps }),
    suppliers: defineLookup({
      route: "/suppliers/[id]",
      public: true,
      find: () => [{ name: "Mill", params: { id: 1 } }],
    }),
  };
  const lookupModuleLoaders = { "all.ts": async () => lookups };
  const handlers = handlersWith({ routes, lookupModuleLoaders, ...settings });
  const backend = createNavaiBackendClient({
    headers: as(user),
    apiBaseUrl: "http://kitchen.test",
    fetchImpl: (url, init) =>
      handlers[init.body ? "executeFunction" : "listFunctions"](new Request(url, init)),
  });

  const opened = [];
  page.set({ path: from });
  const navigate = (path) => {
    opened.push(path);
    page.set({ path });
  };
  const session = createVoiceSession({
    settings: () => ({}),
    loadAssistant: (host) =>
      loadAssistant(host, () => ({ routes, navigate }), {
        ...backend,
        listing: backend.listFunctions(),
      }),
  });
  const assistant = await session.assistant();
  const offered = () => session.store.get().choices.map(({ name }) => name);
  const navigateTo = (target, params?) => assistant.call("navigate_to", { target, params });
  return { ...assistant, handlers, opened, offered, navigateTo, recipes, steps };
}

describe("a record opens by its name", () => {
  test.each([
    ["open the lemon tart recipe", "/recipes/r0", "lemon tart"],
    ["open recipe lemon tart", "/recipes/r0", "lemon tart"],
    ["pull up lemon tart", "/recipes/r0", "lemon tart"],
    ["show me the lemmon tart", "/recipes/r0", "lemmon tart"],
    ["go to the tart, please", "/recipes/r0", "tart"],
    ["open salt and pepper squid", "/recipes/r3", "salt and pepper squid"],
    ["open the onion soup nutrition", "/recipes/r1/nutrition", "onion soup"],
  ])("%j: typed, spoken and from a model", async (text, path, query) => {
    for (const ask of ["read", "hear", "navigateTo"]) {
      const visit = await visitAs("member");
      await visit[ask](text);
      expect(visit.opened, ask).toEqual([path]);
      expect(visit.recipes.mock.calls.map(([asked]) => asked)).toEqual([query]);
    }
  });

  test("the reply uses the record's name, and a new record is found at once", async () => {
    const names = ["Lemon tart"];
    const find = () => names.map((name, at) => ({ name, params: { slug: at } }));
    const visit = await visitAs("member", { find });
    expect(await visit.read("open the flan recipe")).toBe("No recipe matches “flan”.");
    names.push("Flan");
    expect(await visit.read("open the flan recipe")).toBe("Opened Flan.");
    expect(visit.opened).toEqual(["/recipes/1"]);
  });

  test("as the answer to which one, as one of two steps, and from a model's params", async () => {
    const visit = await visitAs("member");
    await visit.hear("open recipe");
    await visit.hear("pea soup");
    await visit.read("go home and open the onion soup");
    await visit.navigateTo("/recipes/[slug]", { slug: "Lemon Tart" });
    expect(visit.opened).toEqual(["/recipes/r2", "/", "/recipes/r1", "/recipes/r0"]);
  });

  test("within another record that was named", async () => {
    const visit = await visitAs("member");
    await visit.read("open recipe pea soup step blind baking");
    expect(await visit.read("open recipe flan step blind baking")).toContain("matches “flan”");
    expect(visit.opened).toEqual(["/recipes/r2/steps/3"]);
  });

  test("within the open page, whose parameters the lookup sees", async () => {
    const visit = await visitAs("member", { from: "/recipes/r0" });
    await visit.read("open the blind baking step");
    expect(visit.steps.mock.calls[0][1].params).toEqual({ slug: "r0" });
    expect(visit.opened).toEqual(["/recipes/r0/steps/3"]);
  });
});

test("several are offered by their names, and one is then chosen", async () => {
  const visit = await visitAs("member");
  expect(await visit.hear("open the soup recipe")).toMatch(/^Did you mean \w+ soup or \w+ soup\?/);
  await visit.hear("the pea one");
  await visit.read("open goulash");
  expect(visit.offered()).toEqual(["Goulash (r4)", "Goulash (r5)"]);
  expect(visit.opened).toEqual(["/recipes/r2"]);
});

test("none opens nothing, even on another record's page or by its address", async () => {
  const visit = await visitAs("member", { from: "/recipes/r0" });
  for (const text of [
    "open the flan recipe",
    "open recipe flan",
    "/recipes/r9",
    "open flan",
    "nutrition for flan",
  ]) {
    await visit.read(text);
    expect(await visit.navigateTo(text)).toMatchObject({ ok: false });
  }
  expect(visit.opened).toEqual([]);
});

test("an address opens when a search by name cannot know its id", async () => {
  const visit = await visitAs("member", { find: () => [] });
  await visit.navigateTo("/recipes/ckx81");
  expect(visit.opened).toEqual(["/recipes/ckx81"]);
});

test("room talk is never sent to the server", async () => {
  const visit = await visitAs("member");
  for (const talk of [
    ...["I had the lemon tart yesterday", "lemon tart", "what do you want for dinner"],
    ...["I need a cup of tea", "open the window, it is far too warm", "that recipe was awful"],
    ...["don't open the lemon tart", "did you see my mother's recipe for jam"],
    ...["recipe went wrong yesterday", "Head hurts"],
  ]) {
    await visit.hear(talk);
    expect(visit.recipes, talk).not.toHaveBeenCalled();
  }
});

test("a failing lookup says so, and keeps its exception on the server", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const failed = "The search for “flan” failed.";
  for (const [find, reply] of [
    [() => Promise.reject(new Error("password hunter2")), failed],
    [() => [{ title: "Flan" }], failed],
    [
      () => Promise.reject(new UserFacingError("The kitchen is shut.")),
      `${failed} The kitchen is shut.`,
    ],
    [() => new Promise(() => {}), `${failed} The search took longer than 0.2 seconds.`],
  ]) {
    const visit = await visitAs("member", { find });
    expect(await visit.read("open recipe flan")).toBe(reply);
    expect(await visit.read("open flan")).toBe(reply);
    expect(visit.opened).toEqual([]);
  }
  expect(String(logged.mock.calls)).toMatch(/hunter2.*\{ name, params \}/s);
});

describe("the guards of a server function", () => {
  const search = (handlers, user, payload) =>
    outcome(
      handlers.executeFunction(post({ function_name: "navai.find_records", payload }, as(user))),
    );

  test("one user's records never reach another", async () => {
    const { handlers } = await visitAs("member");
    const payload = { query: "secret sauce", routes: ["/recipes/[slug]"] };
    expect((await search(handlers, "other", payload)).result.records).toHaveLength(1);
    expect((await search(handlers, "member", payload)).result.records).toEqual([]);
    expect(await search(handlers, "guest", payload)).toMatchObject({ status: 401 });
  });

  test("a public lookup still needs its route's role", async () => {
    const { handlers, toolbox } = await visitAs("member");
    expect(toolbox.records.lookups.map(({ route }) => route)).not.toContain("/suppliers/:id");
    const payload = { query: "mill", routes: ["/suppliers/:id"] };
    expect(await search(handlers, "member", payload)).toMatchObject({ status: 403 });
    expect((await search(handlers, "admin", payload)).result.sure).toBe(true);
  });

  test("searches are counted, and a query is at most 200 characters", async () => {
    const visit = await visitAs("member", { settings: { functionCallsPerMinute: 1 } });
    const payload = { query: "a".repeat(201), routes: ["/recipes/[slug]"] };
    expect(await search(visit.handlers, "member", payload)).toMatchObject({ status: 400 });
    await visit.read("open lemon tart");
    expect(await visit.read("open pea soup")).toMatch(/failed\. Too many requests/);
  });
});

test("among a thousand records, a name is found by spelling and by number", () => {
  const records = Array.from({ length: 1000 }, (_, id) => ({
    name: `Harbour crane ${id}`,
    params: { id },
  }));
  records[900].name = "Lighthouse repairs";
  for (const [query, id] of [
    ["lighthuose repairs", 900],
    ["harbour crane 77", 77],
    ["harbour crane seven", 7],
    ["512", 512],
  ]) {
    expect(rankRecords(query, records), query).toMatchObject({
      sure: true,
      records: { 0: { params: { id } } },
    });
  }
  expect(rankRecords("harbour crane", records).sure).toBe(false);
});

describe("a record whose own address is guarded", () => {
  const list = [
    route("project", "/projects/[slug]"),
    route("merger", "/projects/merger", { roles: ["admin"] }),
    route("issue", "/projects/[slug]/issues/[id]"),
  ];
  const open = { name: "Mercury", params: { slug: "mercury" } };
  const guarded = { name: "Merger with Initech", params: { slug: "merger" } };

  async function search(user, path, records, query, params = {}) {
    const lookup = defineLookup({ route: path, public: true, find: () => records });
    const lookupModuleLoaders = { "one.ts": async () => ({ lookup }) };
    const handlers = handlersWith({ routes: list, lookupModuleLoaders });
    const backend = createNavaiBackendClient({
      headers: user ? as(user) : {},
      apiBaseUrl: "http://kitchen.test",
      fetchImpl: (url, init) => handlers.executeFunction(new Request(url, init)),
    });
    const payload = { query, routes: [path], params };
    return backend.executeFunction({ functionName: "navai.find_records", payload });
  }

  test.each(["merger", "Initech", "mer"])("leaves no trace in the answer to %j", async (query) => {
    for (const user of [undefined, "member"]) {
      expect(await search(user, list[0].path, [open, guarded], query)).toEqual(
        await search(user, list[0].path, [open], query),
      );
    }
  });

  test("is found by those who may open it", async () => {
    const { records } = await search("admin", list[0].path, [open, guarded], "merger");
    expect(records[0].name).toBe(guarded.name);
  });

  test("is kept back when the open page's parameter leads under the guard", async () => {
    const issues = [{ name: "Sign the deal", params: { id: 1 } }];
    const found = async (slug) =>
      (await search(undefined, list[2].path, issues, "sign the deal", { slug })).records.length;
    expect([await found("mercury"), await found("merger")]).toEqual([1, 0]);
  });
});
