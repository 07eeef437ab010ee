import type { Page } from "@playwright/test";
import { startApp } from "../support/app";
import { expect, test } from "../support/test";

const mainOf = (page: Page) => page.getByRole("main");
const confirmButton = (page: Page) => page.getByRole("button", { name: "Confirm" });

test("typed commands search, fill the cart and switch the theme", async ({ page, dock }) => {
  const shown = mainOf(page).getByRole("heading", { level: 2 });
  await page.goto("/");
  await page.getByRole("button", { name: "what is for sale" }).click();
  await expect(page).toHaveTitle(/^Products/);

  await dock.type("search for head phones");
  await expect(shown).toHaveText(["Wireless headphones"]);
  await dock.type("show travel products");
  await expect(shown).toHaveText(["Canvas backpack", "Storm umbrella", "Instant camera"]);
  await dock.type("show products under twenty dollars");
  await expect(shown).toHaveText(["Dotted notebook", "Potted plant"]);
  await dock.type("show all products");
  await expect(shown).toHaveCount(9);

  for (const command of ["add two notebooks to my cart", "add the desk lamp to my cart"]) {
    await dock.type(command);
  }
  await dock.type("what's in my cart?");
  await expect(dock.root).toContainText("2 × Dotted notebook, 1 × Desk lamp: $72.");
  await dock.type("remove the lamp from my cart");
  await expect(mainOf(page).getByRole("link", { name: "in cart" })).toHaveText(["2 in cart"]);

  await dock.type("open product camera");
  await expect(page).toHaveTitle(/^Instant camera/);

  await dock.type("switch to light mode");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light");
  await dock.type("switch theme");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await page.goto("/products/piano");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Page not found");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  // With the app's scripts held back, only the head can have set it: there is no flash.
  await page.route("**/*.js", (request) => request.abort());
  await page.goto("/");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("orders wait for a yes, and outlive a reload and a restart", async ({ page, dock, app }) => {
  const first = await startApp({ dir: app.dir });
  try {
    await page.goto(first.url);
    await dock.type("open order forty two");
    await expect(mainOf(page)).toContainText("Desk lamp");
    await expect(page).toHaveURL(/\/orders\/42$/);
    await dock.type("cancel order forty two");
    await expect(confirmButton(page)).toBeVisible();
    await dock.type("no");
    await expect(dock.root).toContainText("Nothing was done");
    await expect(mainOf(page)).toContainText("placed");

    await dock.type("place my order");
    await expect(dock.root).toContainText("Your cart is empty.");
    await dock.type("add a radio to my cart");
    await dock.type("go to orders");
    await dock.type("place my order");
    await expect(dock.root).toContainText("Order 1 × Kitchen radio for $64?");
    await dock.type("yes");
    await expect(mainOf(page)).toContainText("Order 43placed");
    await dock.type("cancel order 42");
    await confirmButton(page).click();
    await expect(mainOf(page)).toContainText("Order 42cancelled");
    await page.reload();
    await expect(mainOf(page)).toContainText(/Order 43placed.*Order 42cancelled/);
  } finally {
    await first.stop();
  }

  const second = await startApp({ dir: app.dir, port: Number(new URL(first.url).port) });
  try {
    await page.reload();
    await dock.type("cancel my last order");
    await expect(dock.root).toContainText("Cancel order 43 (1 × Kitchen radio)?");
  } finally {
    await second.stop();
  }
});

test("typed commands edit the profile", async ({ page, dock }) => {
  await page.goto("/profile");
  await expect(page.getByLabel("Name")).toBeVisible();
  await dock.type("set name to Ada Lovelace");
  await dock.type("Set my email to ada at example dot com.");
  await dock.type("set delivery to express");
  await dock.type("turn on the newsletter");
  await dock.type("save my profile");
  await confirmButton(page).click();
  await expect(mainOf(page)).toContainText("Saved");

  await page.reload();
  await expect(page.getByLabel("Name")).toHaveValue("Ada Lovelace");
  await expect(page.getByLabel("Email")).toHaveValue("ada@example.com");
  await expect(page.getByLabel("Delivery")).toHaveValue("Express");
  await expect(page.getByLabel("Newsletter")).toBeChecked();
});

test("the mouse runs the same functions, confirmation included", async ({ page, dock }) => {
  const click = (name: string) => mainOf(page).getByRole("button", { name, exact: true }).click();
  await page.goto("/products");
  await click("Add to cart : Oak armchair");
  await page.getByRole("link", { name: "1 in cart" }).click();
  await click("One more: Oak armchair");
  await expect(mainOf(page)).toContainText("Total $680");
  await dock.type("remove radio");
  await expect(dock.root).toContainText("not in your cart");
  await mainOf(page).getByRole("button", { name: "Place order" }).dblclick();
  await expect(dock.confirmation).toBeVisible();
  // At once, since the caption would also fold by itself in time.
  expect(await dock.root.innerText()).not.toContain("not in your cart");
  await expect(mainOf(page).getByRole("alert")).toHaveCount(0);
  await confirmButton(page).click();
  await page.getByRole("link", { name: "latest order, number 43" }).click();
  await expect(page).toHaveURL("/orders/43");
  await expect(page.locator("[aria-current=page]")).toHaveText("Orders");
  await click("Cancel order");
  await confirmButton(page).click();
  await expect(mainOf(page)).toContainText("cancelled");

  await page.getByRole("link", { name: "Privacy" }).click();
  page.once("dialog", (dialog) => dialog.accept());
  await click("Delete my shop data");
  await expect(mainOf(page)).toContainText("Deleted.");
  expect(await page.evaluate(() => document.cookie)).not.toContain("shop-");
});
