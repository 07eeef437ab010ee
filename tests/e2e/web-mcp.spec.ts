import { launchOptions } from "../support/browser";
import { expect, test } from "../support/test";

test.use({
  launchOptions: ({ wav }, use) => {
    const options = launchOptions(wav.file);
    return use({ ...options, args: [...options.args, "--enable-features=WebMCPTesting"] });
  },
});

const tools = (page) =>
  page.evaluate(async () =>
    (await document.modelContext.getTools()).map(
      ({ name, description, inputSchema, annotations }) => ({
        name,
        description,
        inputSchema,
        annotations,
      }),
    ),
  );
const names = async (page) => (await tools(page)).map(({ name }) => name);

const execute = (page, name, input) =>
  page.evaluate(
    async ([name, input]) => {
      const tool = (await document.modelContext.getTools()).find((each) => each.name === name);
      return JSON.parse(await document.modelContext.executeTool(tool, input));
    },
    [name, input],
  );

test.beforeEach(async ({ page }) => {
  await page.goto("/");
  test.skip(await page.evaluate(() => !document.modelContext), "This browser has no WebMCP.");
  await expect.poll(() => names(page)).toContain("navigate_to");
});

test("a browser's agent gets the same validation, roles and card", async ({ page, dock }) => {
  const offered = await names(page);
  expect(offered).toEqual(expect.arrayContaining(["ring_bell", "check_stock"]));
  for (const name of ["open_vault", "use_control", "stop_listening"])
    expect(offered).not.toContain(name);

  const search = (await tools(page)).find(({ name }) => name === "search_routes");
  expect(search.annotations).toMatchObject({ readOnlyHint: true });

  expect(await execute(page, "check_stock", { item: "tea" })).toMatchObject({
    result: { count: 7 },
  });
  expect(await execute(page, "ring_bell", { times: 9 })).toMatchObject({ ok: false });
  expect(await execute(page, "navigate_to", { target: "/admin" })).toMatchObject({ ok: false });

  for (const [answer, ok] of [
    ["Cancel", false],
    ["Confirm", true],
  ]) {
    const erasing = execute(page, "erase_note", { title: answer });
    await dock.button(answer).click();
    expect(await erasing).toMatchObject({ ok });
  }
  await expect(page.locator("html")).toHaveAttribute("data-ran", "erased:Confirm");
});

test("a call that is aborted takes its card away", async ({ page, dock }) => {
  await page.evaluate(async () => {
    const tools = await document.modelContext.getTools();
    const tool = tools.find(({ name }) => name === "erase_note");
    const { signal } = (window.calling = new AbortController());
    document.modelContext.executeTool(tool, { title: "Plans" }, { signal }).catch(() => {});
  });
  await expect(dock.confirmation).toContainText("Erase the note Plans?");
  await page.evaluate(() => window.calling.abort());
  await expect(dock.confirmation).toHaveCount(0);
  await execute(page, "ring_bell", {});
  await expect(page.locator("html")).toHaveAttribute("data-ran", "bell:1");
});

test("its tools follow the page and the user", async ({ page }) => {
  const before = await names(page);
  expect(await execute(page, "navigate_to", { target: "lab" })).toEqual({ ok: true, path: "/lab" });
  expect((await names(page)).length).toBeGreaterThan(before.length);
  await page.goBack();
  await expect.poll(() => names(page)).toEqual(before);

  const routes = async () =>
    JSON.stringify((await tools(page)).find(({ name }) => name === "navigate_to"));
  expect(await routes()).not.toContain("/reports");
  // An admin signs in from another tab.
  const user = { id: "ada", name: "Ada", roles: ["admin"] };
  await page.route("**/navai/status", (route) =>
    route.fulfill({ json: { user, realtime: "no-key", canSignIn: true } }),
  );
  await page.evaluate(() => new BroadcastChannel("viewer").postMessage("ada"));
  await expect.poll(routes).toContain("/reports");
});
