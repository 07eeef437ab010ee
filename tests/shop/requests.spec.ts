import { encode } from "next-auth/jwt";
import { expect, test } from "../support/test";

const AUTH_SECRET = "a secret for this test, and long enough";

test("products and orders open by name, and an order that does not exist opens nothing", async ({
  page,
  dock,
}) => {
  await page.goto("/");
  await dock.type("show me the desk lamp");
  await expect(page).toHaveURL("/products/lamp");
  await dock.type("open my last order");
  await expect(page).toHaveURL("/orders/42");
  await dock.type("open order seven");
  await expect(dock.root).toContainText("No order matches “7”.");
  await expect(page).toHaveURL("/orders/42");

  await dock.type("add a dozen lamps and place my order");
  await expect(dock.confirmation).toContainText("12 × Desk lamp");
  await dock.type("yes");
  await expect(dock.root).toContainText("Placed order 43.");
  await dock.type("open my last order");
  await expect(page).toHaveURL("/orders/43");
});

test.describe("with sign-in", () => {
  test.use({ appEnv: { AUTH_SECRET, AUTH_GITHUB_ID: "id", AUTH_GITHUB_SECRET: "secret" } });

  test("the theme and the session follow plain words", async ({ page, dock, app }) => {
    const name = "authjs.session-token";
    const value = await encode({ salt: name, secret: AUTH_SECRET, token: { sub: "member" } });
    await page.context().addCookies([{ name, value, url: app.url }]);
    await page.goto("/help");
    await dock.type("make it dark");
    await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
    await dock.type("disable dark mode");
    await expect(page.locator("html")).toHaveCSS("color-scheme", "light");

    await dock.type("log me out");
    await expect(page.getByRole("link", { name: "Sign in" }).first()).toBeVisible();
    await dock.type("sign in");
    await expect(page).toHaveURL("/sign-in?callbackUrl=%2F");
  });
});
