import { MAX_QUANTITY, parseCart } from "@/lib/shop/cart";
import { MAX_ORDERS, parseOrders } from "@/lib/shop/orders";
import { PRODUCT_IDS, searchProducts } from "@/lib/shop/products";
import { expect, test } from "../support/test";

test("damaged cookies read as nothing, and a damaged order costs only itself", () => {
  const carts = [
    "",
    "{",
    "null",
    "[1]",
    '{"piano":1}',
    '{"lamp":-1}',
    '{"lamp":1.5}',
    '{"lamp":"1"}',
  ];
  for (const stored of carts) expect(parseCart(stored), stored).toEqual({});

  const good = { id: 7, date: "2026-05-01", status: "placed", items: { lamp: 1 }, total: 48 };
  const stored = JSON.stringify([{ ...good, date: "soon" }, null, good]);
  expect(parseOrders(stored)).toEqual([good]);
  expect(parseOrders("{").map(({ id }) => id)).toContain(42);
});

test("search takes plurals, articles, categories and split words", () => {
  expect(searchProducts("the Lamps")).toEqual(["lamp"]);
  expect(searchProducts("a back pack")).toEqual(["backpack"]);
  expect(searchProducts("living")).toEqual(["armchair", "radio", "plant"]);
  expect(searchProducts("piano")).toEqual([]);
  expect(searchProducts("")).toEqual(PRODUCT_IDS);
});

test("the largest orders still fit their cookie", async ({ context, app }) => {
  const cart = Object.fromEntries(PRODUCT_IDS.map((id) => [id, MAX_QUANTITY]));
  const value = encodeURIComponent(JSON.stringify(cart));
  const place = (confirmed?: string) =>
    context.request.post("/navai/functions/execute", {
      data: { function_name: "place_order", confirmed },
    });

  for (let count = 0; count <= MAX_ORDERS; count++) {
    await context.addCookies([{ name: "shop-cart", value, url: app.url }]);
    const { question } = await (await place()).json();
    const header = (await place(question)).headersArray().find((h) => /shop-orders/.test(h.value));
    expect(header!.value.length).toBeLessThan(4096);
  }
  const kept = (await context.cookies()).find(({ name }) => name === "shop-orders");
  const orders = parseOrders(decodeURIComponent(kept!.value));
  expect(orders).toHaveLength(MAX_ORDERS);
  expect(orders[0]).toMatchObject({ id: 43 + MAX_ORDERS, items: cart });
});
