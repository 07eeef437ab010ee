import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { startApp } from "../support/app";
import { buildDir } from "../support/build";
import { expect, test } from "../support/test";

test("a page file gets its title and the check of its parameters from the list", async ({
  page,
  request,
}) => {
  await page.goto("/");
  await page.getByRole("navigation").getByRole("link", { name: "Release notes" }).click();
  await expect(page).toHaveTitle(/^Release notes/);
  await page.goBack();
  await expect(page).toHaveTitle(/^Home/);

  const order = await (await request.get("/orders/42")).text();
  expect(order).toContain("<title>Order 42");
  expect(order).toContain('content="One purchase, by its number."');
  expect(order, "a guest's HTML names no guarded page").not.toContain("/reports");
  for (const address of ["/orders/0", "/orders/abc", "/orders/42/more", "/help/me"]) {
    expect((await request.get(address)).status(), address).toBe(404);
  }
  for (const address of ["/", "/release-notes"]) {
    expect((await request.get(address)).headers()["cache-control"]).toContain("s-maxage");
  }

  const headers = { "x-forwarded-host": "shop.example", "x-forwarded-proto": "https" };
  const sitemap = await (await request.get("/sitemap.xml", { headers })).text();
  expect(sitemap).toContain("<loc>https://shop.example/lab</loc>");
  expect(sitemap).not.toMatch(/admin|inbox|\[id]/);
});

test("under next dev, an edit to the list takes effect with no restart", async ({ page, dock }) => {
  test.setTimeout(300_000);
  const dir = `${buildDir("fixture")}-edited`;
  rmSync(dir, { recursive: true, force: true });
  const filter = (source: string) => ![".next", "models"].includes(path.basename(source));
  cpSync(buildDir("fixture"), dir, { recursive: true, filter });
  const list = (...routes: string[][]) => {
    const entries = routes.map(([name, path]) => ({ name, path, description: `About ${name}.` }));
    const source = `export const NAVAI_ROUTE_ITEMS = ${JSON.stringify(entries)};`;
    writeFileSync(path.join(dir, "ai/routes.ts"), source);
  };

  list(["home", "/"], ["guide", "guide"]);
  await expect(startApp({ dir, command: "dev" })).rejects.toThrow(/entry 2 \("guide".*slash/);

  list(["home", "/"]);
  const dev = await startApp({ dir, command: "dev" });
  try {
    const get = (address: string) => page.request.get(dev.url + address, { timeout: 120_000 });
    expect((await get("/guía/año")).status()).toBe(404);

    const many = Array.from({ length: 300 }, (_, n) => [`topic ${n}`, `/topics/${n}`]);
    list(
      ["home", "/"],
      ["año nuevo", "/guía/año"],
      ["ticket", "/tickets/:code"],
      ["R&D", "/r&d"],
      ...many,
    );
    // The edit recompiles the proxy and the page.
    const status = async () => (await get("/guía/año")).status();
    await expect.poll(status, { timeout: 60_000 }).toBe(200);
    expect(await (await get("/sitemap.xml")).text()).toMatch(/gu%C3%ADa\/a%C3%B1o<.*r&amp;d</s);

    // A command waits for these, which are compiled on first use.
    for (const handler of ["/navai/status", "/navai/functions"]) await get(handler);
    await page.setViewportSize({ width: 360, height: 640 });
    await page.goto(`${dev.url}/tickets/a%2Fb`);
    const heading = page.getByRole("heading", { level: 1 });
    await expect(heading).toHaveText("Ticket a/b");
    await expect(page).toHaveTitle(/^Ticket a\/b/);
    await dock.type("año nuevo");
    await expect(page).toHaveTitle(/^Año nuevo/);

    const menu = page.getByRole("navigation", { name: "Main" });
    await menu.getByRole("button", { name: "Menu" }).click();
    await expect(menu.getByRole("link")).toHaveCount(303);
    await menu.getByLabel("Filter the menu").fill("topic 299");
    await menu.getByRole("link").click();
    await expect(heading).toHaveText("Topic 299");
    await expect(menu.getByRole("link")).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

    // The session has loaded the old list by now.
    list(["home", "/"], ["topic 299", "/topics/299"], ["pricing", "/pricing"]);
    await expect(async () => {
      await dock.type("go to pricing");
      await expect(heading).toHaveText("Pricing", { timeout: 2000 });
    }).toPass({ timeout: 60_000 });

    // The broadest folder that Next.js has is the owner's to take, and keeps the list's titles.
    rmSync(path.join(dir, "app/(tracker)"), { recursive: true });
    mkdirSync(path.join(dir, "app/[...slug]"));
    writeFileSync(path.join(dir, "app/[...slug]/page.tsx"), "export default () => <h1>Mine</h1>;");
    const html = async () => (await get("/pricing")).text();
    await expect.poll(html, { timeout: 60_000 }).toContain("<h1>Mine</h1>");
    expect(await html()).toContain("<title>Pricing");
  } finally {
    await dev.stop();
  }
});
