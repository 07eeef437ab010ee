import { gzipSync } from "node:zlib";
import { NAVAI_ROUTE_ITEMS } from "@/ai/routes";
import { expect, test } from "../support/test";

const MAX_SCRIPT_BYTES = 170_000;

const OPENS = {
  "what is for sale": "/products",
  "I would like to check out": "/cart",
  "where are my invoices": "/orders",
  "show me the desk lamp": "/products/lamp",
  "open my last order": "/orders/42",
  "open order forty two": "/orders/42",
  "click browse the shop": "/products",
};

test("every phrase on the home page works", async ({ page, dock }) => {
  const phrases = page.getByRole("main").getByRole("button");
  const say = (phrase) => phrases.filter({ hasText: phrase }).click();
  await page.goto("/");
  await dock.hydrated();
  const shown = (await phrases.allInnerTexts()).map((text) => text.slice(1, -1));
  expect(shown.sort()).toEqual([...Object.keys(OPENS), "show numbers", "what can I say?"].sort());

  for (const [phrase, path] of Object.entries(OPENS)) {
    await say(phrase);
    await expect.soft(page, phrase).toHaveURL(path);
    await page.goBack();
  }
  await say("what can I say?");
  await expect(dock.root.locator("[aria-live=polite]")).toContainText("products");
  await say("show numbers");
  await expect(page.locator("[data-voice-numbers] > *").first()).toBeVisible();
});

test("every example in the route list opens its page", async ({ page, dock }) => {
  await page.goto("/");
  for (const { path, examples = [] } of NAVAI_ROUTE_ITEMS) {
    for (const example of examples) {
      await dock.type(example);
      await expect(page, example).toHaveURL(path);
      await page.goBack();
    }
  }
});

test("the home page's script stays within its target", async ({ request }) => {
  const html = await (await request.get("/")).text();
  const tags = html.match(/<script [^>]*>/g)!.filter((tag) => !/nomodule/i.test(tag));
  const sources = new Set(tags.flatMap((tag) => /src="([^"]+)"/.exec(tag)?.[1] ?? []));
  let bytes = 0;
  for (const source of sources) bytes += gzipSync(await (await request.get(source)).body()).length;
  expect(sources.size).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(MAX_SCRIPT_BYTES);
});
