// The project tracker. These run twice: as it is, and with a base path and trailing slashes.
import { readdirSync } from "node:fs";
import path from "node:path";
import { freePort, startApp } from "../support/app";
import { buildDir, PREFIXED } from "../support/build";
import { startProvider } from "../support/provider";
import { expect, test as base } from "../support/test";

const test = base.extend({
  prefix: ({ build }, use) => use(build === "prefixed" ? PREFIXED.basePath : ""),
  /** A page's path as the browser shows it. */
  at: ({ prefix }, use) =>
    use((page) => (prefix ? prefix + page.replace(/\/?(?=[?#]|$)/, "/") : page)),
});

const heading = (page) => page.getByRole("heading", { level: 1 });
const menu = (page) => page.getByRole("navigation", { name: "Main" });
const link = (page, name) => menu(page).getByRole("link", { name, exact: true });

test("pages of every shape get their own titles, and wrong addresses a 404", async ({
  request,
  at,
}) => {
  for (const [address, title, isStatic] of [
    ["/", "Home", true],
    ["/release-notes", "Release notes", true],
    ["/learn/es/glossary", "Glossary", true],
    ["/projects/apollo", "Project apollo", true],
    ["/projects/apollo/issues/7", "#7", false],
    ["/docs", "Docs", true],
    ["/docs/help", "Docs help", true],
    ["/acme/board", "Board acme", false],
    ["/acme/people", "People", false],
  ]) {
    const response = await request.get(at(address), { maxRedirects: 0 });
    const html = await response.text();
    expect(response.status(), address).toBe(200);
    expect(html.match(/<title>.*?<\/title>/g)).toEqual([expect.stringContaining(`>${title} · `)]);
    expect(html).not.toContain("path.invalid");
    expect(response.headers()["cache-control"].includes("s-maxage"), address).toBe(isStatic);
  }
  for (const address of [
    "/learn/fr/glossary",
    "/projects/zeus",
    "/projects/apollo/issues/soon",
    "/navai/starter/static/inbox",
    "/navai/%73tarter/dynamic/inbox",
  ]) {
    expect((await request.get(at(address))).status(), address).toBe(404);
  }
});

test("a scanner's addresses store nothing", async ({ app, request, at }) => {
  for (const address of ["/scan-1", "/scan-2/.env", "/learn/scan-3/glossary", "/orders/scan-4"]) {
    expect((await request.get(at(address))).status(), address).toBe(404);
  }
  expect((await request.get(at("/scan-5/people"))).status()).toBe(200);
  const stored = readdirSync(path.join(app.dir, ".next"), { recursive: true });
  expect(stored.filter((file) => /scan-\d/.test(file))).toEqual([]);
});

test("the menu keeps the open page's parameters, and links views and other sites", async ({
  page,
  dock,
  at,
}) => {
  const failures = [];
  page.on("response", (response) => response.status() >= 300 && failures.push(response.url()));
  page.on("console", (message) => message.type() === "error" && failures.push(message.text()));

  await page.goto(at("/learn/es/tutorial"));
  await dock.hydrated();
  await expect(link(page, "Tutorial")).toHaveAttribute("aria-current", "page");
  await expect(link(page, "Glossary")).toHaveAttribute("href", at("/learn/es/glossary"));
  await expect(link(page, "Board")).toHaveCount(0);
  await expect(link(page, "Docs").locator("svg")).toBeVisible();
  await expect(link(page, "Uptime")).toHaveAttribute("href", "https://status.example/now");

  await page.goto(at("/acme/board"));
  await expect(link(page, "Glossary")).toHaveAttribute("href", at("/learn/en/glossary"));
  await link(page, "People").click();
  await expect(page).toHaveURL(at("/acme/people"));
  await expect(heading(page)).toHaveText("People");
  await link(page, "Board").click();
  await expect(page).toHaveTitle(/^Board acme/);

  await link(page, "Billing").click();
  await expect(page.getByText("Showing billing")).toBeVisible();
  await expect(menu(page).locator("[aria-current]")).toHaveText("Billing");
  await expect(link(page, "Exports")).toHaveCount(0);
  expect(failures).toEqual([]);
});

test("typed commands open views, and a page in app/(plain) has no sidebar", async ({
  page,
  dock,
  at,
}) => {
  await page.goto(at("/"));
  await dock.type("open billing");
  await expect(page).toHaveURL(at("/workspace?tab=billing"));
  await expect(dock.root).toContainText("Opened billing.");
  await dock.type("go to the faq");
  await expect(page.getByRole("heading", { name: "Questions" })).toBeInViewport();
  await expect(dock.root).toContainText("Opened faq.");

  await dock.type("go to /docs/retired");
  await expect(dock.root).toContainText("That page doesn't exist.");
  await dock.type("take me to the tour");
  await expect(heading(page)).toHaveText("Tour");
  await expect(menu(page)).toHaveCount(0);
  await dock.type("go home");
  await expect(menu(page)).toBeVisible();
});

test("typed commands keep the open page's parameters", async ({ page, dock, at }) => {
  for (const [from, command, to] of [
    ["/acme/board", "open teammates", "/acme/people"],
    ["/projects/apollo", "issue 12", "/projects/apollo/issues/12"],
    ["/learn/es/tutorial", "go to the glossary", "/learn/es/glossary"],
  ]) {
    await page.goto(at(from));
    await dock.type(command);
    await expect(page).toHaveURL(at(to));
  }
});

test("typed commands find records by name", async ({ page, dock, at }) => {
  await page.goto(at("/"));
  await dock.type("pull up Q3 marketing");
  await expect(page).toHaveURL(at("/projects/q3-marketing"));
  await expect(dock.root).toContainText("Opened Q3 marketing.");
  await dock.type("open the Zeus project");
  await expect(dock.root).toContainText("No project matches “Zeus”.");
  await dock.type("open project outage");
  await expect(dock.root).toContainText("The search for “outage” failed.");
  await dock.type("open the marketing project");
  await dock.button("Q4 marketing").click();
  await expect(page).toHaveURL(at("/projects/q4-marketing"));
});

test("on-device voice finds its models", async ({ page, dock, microphone, prefix, at }) => {
  test.skip(!prefix, "on-device.spec.ts covers the plain address.");
  microphone.willHear(0.5, "go-to-settings");
  await page.goto(at("/"));
  const wasm = page.context().waitForEvent("response", (each) => each.url().endsWith(".wasm.gz"));
  await dock.start();
  expect((await wasm).headers()).toMatchObject({ "content-type": "application/wasm" });
  await expect(page).toHaveURL(at("/settings"), { timeout: 45_000 });
});

test.describe("with a key", () => {
  test.use({ withKey: true });

  test("the model opens each shape, and is told when a page is not found", async ({
    page,
    dock,
    startCall,
    at,
  }) => {
    const call = await startCall(at("/"));
    const open = (target, params) => call.callTool("navigate_to", { target, params });
    const notFound = { ok: false, details: "That page doesn't exist." };

    for (const [target, params, path, title] of [
      ["docs", { slug: "get started/año" }, "/docs/get%20started/a%C3%B1o", /^Docs get started/],
      ["docs", {}, "/docs", /^Docs ·/],
      ["glossary", {}, "/learn/en/glossary", /^Glossary/],
      ["/acme/board", {}, "/acme/board", /^Board acme/],
      ["board", { org: "globex" }, "/globex/board", /^Board globex/],
      ["project", { slug: "q4-marketing" }, "/projects/q4-marketing", /^Project q4/],
      ["Q3 marketing", {}, "/projects/q3-marketing", /^Project q3/],
      ["/projects/[slug]", { slug: "apollo" }, "/projects/apollo", /^Project apollo/],
    ]) {
      expect(await open(target, params)).toMatchObject({ ok: true, path });
      await expect(page).toHaveURL(at(path));
      await expect(page).toHaveTitle(title);
    }

    expect((await open("marketing")).suggestions).toHaveLength(2);
    expect(await open("docs", { slug: "retired" })).toMatchObject(notFound);
    await expect(page).toHaveURL(at("/projects/apollo"));
    expect(await open("/projects/apollo/issues/99")).toMatchObject(notFound);
    await expect(heading(page)).toHaveText("No such issue");
    expect(await open("/projects/apollo/issues/12")).toMatchObject({ ok: true });
    expect(await open("https://status.example/other")).toMatchObject({ ok: false });
    await dock.expectStatus("connected");
  });
});

test("the icon, the headers, the sitemap and the guards follow the address", async ({
  app,
  page,
  request,
  prefix,
  at,
}) => {
  await page.goto(at("/"));
  const icon = await page.locator("link[rel=icon]").getAttribute("href");
  expect((await request.get(icon)).headers()["content-type"]).toContain("svg");
  expect((await request.get(prefix || "/")).headers()).toHaveProperty("content-security-policy");

  const sitemap = await (await request.get(`${prefix}/sitemap.xml`)).text();
  for (const address of ["/", "/docs", "/learn/es/glossary"]) {
    expect(sitemap).toContain(`<loc>${app.url}${at(address)}</loc>`);
  }
  expect(sitemap).not.toMatch(/status\.example|\[/);

  expect((await request.get(at("/workspace"), { maxRedirects: 0 })).status()).toBe(200);
  await page.goto(at("/workspace?tab=exports"));
  expect(new URL(page.url()).pathname).toBe(at("/sign-in"));
  await expect(menu(page)).toHaveCount(0);
});

for (const [name, settingsFor] of Object.entries({
  NEXTAUTH_URL: ({ preview }) => ({ NEXTAUTH_URL: preview }),
  AUTH_REDIRECT_PROXY_URL: ({ main, prefix }) => ({
    AUTH_REDIRECT_PROXY_URL: `${main}${prefix}/api/auth`,
  }),
})) {
  test(`signing in and out works with ${name}`, async ({ page, build, prefix, at }) => {
    const provider = await startProvider("admin@work.example");
    const port = await freePort();
    // One server under two host names, whose cookies the browser keeps apart.
    const [main, preview] = ["main", "preview"].map((host) => `http://${host}.localhost:${port}`);
    const env = { ...provider.env, ...settingsFor({ main, preview, prefix }) };
    const site = await startApp({ dir: buildDir(build), env, port });
    try {
      await page.goto(preview + at("/workspace?tab=exports"));
      await page.getByRole("button", { name: "Continue with single sign-on" }).click();
      await expect(page).toHaveURL(preview + at("/workspace?tab=exports"));
      await expect(link(page, "Exports")).toBeVisible();
      const registered = name === "NEXTAUTH_URL" ? preview : main;
      expect(provider.returns).toEqual([`${registered}${prefix}/api/auth/callback/oidc`]);

      await page.getByRole("button", { name: "Sign out" }).click();
      await expect(page).toHaveURL(preview + at("/"));
      await expect(page.getByRole("link", { name: "Sign in" })).toBeVisible();
    } finally {
      await Promise.all([site.stop(), provider.stop()]);
    }
  });
}
