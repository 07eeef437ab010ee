// These hold for whatever ai/routes.ts lists, so they need no change when the list does.
import { routesFor } from "@/lib/navai/routes/access";
import { isOutside, paramsOf } from "@/lib/navai/routes/paths";
import { NAVAI_ROUTE_ITEMS } from "@/ai/routes";
import { expect, test } from "../support/test";

const plain = NAVAI_ROUTE_ITEMS.filter(({ path }) => !paramsOf(path).length && !isOutside(path));
const forGuests = routesFor(null, NAVAI_ROUTE_ITEMS);
const open = plain.filter((route) => forGuests.includes(route));
const guarded = plain.filter((route) => !forGuests.includes(route));

test.describe.configure({ timeout: 60_000 + 2000 * plain.length });

test("every open route has a page and a link, and opens by its typed name", async ({
  page,
  dock,
}) => {
  await page.goto(open.at(-1)?.path ?? "/");
  for (const route of open) {
    await test.step(route.name, async () => {
      const link = page.getByRole("navigation").locator(`a[href="${route.path}"]`);
      // A page in app/(plain) has no menu.
      const hasMenu = await page.getByRole("navigation", { name: "Main" }).count();
      if (hasMenu && route.menu !== false) await expect(link.first()).toBeAttached();
      // Where two routes share a name, the path tells them apart.
      const unique = forGuests.filter(({ name }) => name === route.name).length === 1;
      await dock.type(`go to ${unique ? route.name : route.path}`);
      await expect(page).toHaveURL(route.path);
      await expect(page.getByRole("heading", { level: 1 })).toHaveCount(1);
      await expect(page).toHaveTitle(/\S/);
    });
  }
});

test("the server serves open routes, refuses guarded ones and knows no others", async ({
  app,
  request,
}) => {
  const status = async (path) => (await request.get(path, { maxRedirects: 0 })).status();
  const sitemap = await (await request.get("/sitemap.xml")).text();
  const entry = (path) =>
    `<loc>${new URL(path.replace(/[?#].*/, ""), app.url).href.replaceAll("&", "&amp;")}</loc>`;

  for (const { path } of open) {
    expect(await status(path), path).toBeLessThan(400);
    expect(sitemap).toContain(entry(path));
  }
  for (const { path } of guarded) {
    expect(await status(path), path).toBeGreaterThanOrEqual(300);
    if (!/[?#]/.test(path)) expect(sitemap).not.toContain(entry(path));
  }
  expect(await status("/no/such/page/is/listed")).toBe(404);
});

test.describe("with a key", () => {
  test.use({ withKey: true });

  test("the service accepts the app's tools, and the model can open each page", async ({
    page,
    startCall,
  }) => {
    const call = await startCall(open.at(-1)?.path ?? "/");
    for (const { path } of open) {
      expect(await call.callTool("navigate_to", { target: path })).toEqual({ ok: true, path });
      await expect(page).toHaveURL(path);
    }
  });
});
