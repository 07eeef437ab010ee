import { expect, test } from "../support/test";

test.use({ withKey: true });

test("the model works the whole shop", async ({ page, startCall }) => {
  const main = page.getByRole("main");
  const call = await startCall();
  const open = (target: string) => call.callTool("navigate_to", { target });
  const run = (name: string, payload: object | null = null) => call.callTool(name, { payload });
  async function runConfirmed(name: string, payload?: object) {
    const output = run(name, payload);
    await page.getByRole("button", { name: "Confirm" }).click();
    return output;
  }

  await open("tienda");
  await run("filter_products", { category: "office", maxPrice: 50 });
  await expect(main.getByRole("heading", { level: 2 })).toHaveText([
    "Desk lamp",
    "Dotted notebook",
  ]);
  expect(await run("add_to_cart", { product: "piano" })).toMatchObject({
    ok: false,
    details: expect.stringContaining("product"),
  });
  await run("add_to_cart", { product: "lamp", quantity: 3 });
  await expect(main).toContainText("3 in cart");

  await run("switch_theme", { theme: "dark" });
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");

  expect(await runConfirmed("place_order")).toMatchObject({ ok: true, result: { id: 43 } });
  await expect(main).not.toContainText("3 in cart");
  expect(await open("order 43")).toMatchObject({ path: "/orders/43" });
  await expect(main).toContainText("Total $144");
  await runConfirmed("cancel_order", { id: 43 });
  await expect(main).toContainText("cancelled");
  expect(await run("cancel_order", { id: 41 })).toMatchObject({
    details: "Order 41 is already delivered.",
  });

  await open("profile");
  await run("fill_profile", { field: "City", value: "Málaga" });
  await runConfirmed("submit_profile");
  await expect(main).toContainText("Saved");
  await page.reload();
  await expect(page.getByLabel("City")).toHaveValue("Málaga");
});
