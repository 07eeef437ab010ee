import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { defineFunction, loadNavaiFunctions } from "@/lib/navai";

const load = (exported, path = "ai/functions/client/file.ts") =>
  loadNavaiFunctions({ [path]: async () => exported });
const only = async (exported, path?) => (await load(exported, path)).ordered[0];

describe("names", () => {
  test("come from exports, not from names a minifier may change", async () => {
    const minified = function a() {};
    const Minified = class b {
      send() {}
      _private() {}
    };
    const { ordered, warnings } = await load({
      openUserProfile: minified,
      fetchHTMLPage: minified,
      Mailer: Minified,
      math: { add: minified, pi: 3.14 },
      schema: z.object({}),
    });
    expect(ordered.map(({ name }) => name)).toEqual([
      "open_user_profile",
      "fetch_html_page",
      "mailer_send",
      "math_add",
    ]);
    expect(warnings).toEqual([]);
  });

  test.each(["ai/add-to-cart.ts", "ai/addToCart.fn.ts", "ai/add-to-cart/index.ts"])(
    "a default export is named after %s",
    async (path) => {
      expect((await only({ default: () => {} }, path)).name).toBe("add_to_cart");
    },
  );

  test("a repeated name gets a number and a warning", async () => {
    const loader = async () => ({ ping() {} });
    const { byName, warnings } = await loadNavaiFunctions({ "b.ts": loader, "a.ts": loader });
    expect(byName.get("ping_2").source).toBe("b.ts#ping");
    expect(warnings).toEqual(['[navai] Renamed duplicated function "ping" to "ping_2".']);
  });

  test("a module that fails leaves the others working", async () => {
    const { ordered, warnings } = await loadNavaiFunctions({
      "bad.ts": () => Promise.reject(new Error("boom")),
      "good.ts": async () => ({ ping: () => "pong" }),
    });
    expect(await ordered[0].run({})).toBe("pong");
    expect(warnings).toEqual(["[navai] Failed to load bad.ts: boom"]);
  });
});

describe("plain functions", () => {
  test.each([
    [{ args: [1, 2], value: 3 }, [1, 2]],
    [{ value: 0 }, [0]],
    [{ id: 7 }, [{ id: 7 }]],
    [{}, []],
  ])("payload %j becomes arguments %j", async (payload, expected) => {
    expect(await (await only({ echo: (...args) => args })).run(payload)).toEqual(expected);
  });

  test("one more parameter gets the context, and a missing argument never does", async () => {
    const navigate = vi.fn();
    const open = await only({ open: (id, context) => context.navigate(`/users/${id}`) });
    await open.run({ args: [7] }, { navigate });
    await open.run({}, { navigate });
    expect(navigate.mock.calls).toEqual([["/users/7"], ["/users/undefined"]]);
  });

  test("a class is built, then called; an object's member keeps its this", async () => {
    class Mailer {
      constructor(from) {
        Object.assign(this, { from });
      }
      send(to) {
        return `${this.from} to ${to}`;
      }
    }
    const counter = {
      base: 40,
      add(amount) {
        return this.base + amount;
      },
    };
    const { byName } = await load({ Mailer, counter });
    const payload = { constructorArgs: ["a"], methodArgs: ["b"] };
    expect(await byName.get("mailer_send").run(payload)).toBe("a to b");
    expect(await byName.get("counter_add").run({ value: 2 })).toBe(42);
  });
});

describe("typed functions", () => {
  const input = z.object({
    product: z.enum(["mug", "lamp"]),
    quantity: z.number().min(1).default(1),
    note: z.string().optional(),
    gift: z.string().nullable().default("none"),
  });
  const add = (extra = {}) =>
    only({ add: defineFunction({ description: "Adds.", input, run: (given) => given, ...extra }) });

  test("show the model their schema", async () => {
    expect((await add()).parameters).toMatchObject({
      type: "object",
      properties: { product: { enum: ["mug", "lamp"] }, quantity: { minimum: 1 } },
      required: ["product"],
    });
  });

  test("name each bad field", async () => {
    await expect((await add()).run({ product: "car", quantity: 0 })).rejects.toThrow(
      /^product: .*; quantity: /,
    );
  });

  test("read a null as left out, except where null is a value", async () => {
    const payload = { product: "mug", quantity: null, note: null, gift: null };
    expect(await (await add()).run(payload)).toEqual({ product: "mug", quantity: 1, gift: null });
  });

  test.each([
    [true, "Adds. (product: mug, quantity: 1, gift: none)"],
    ["Add {quantity} × {product}?", "Add 1 × mug?"],
    [({ product }) => `A ${product}?`, "A mug?"],
  ])("word their question from %s", async (confirm, expected) => {
    expect(await (await add({ confirm })).question({ product: "mug" }, {})).toBe(expected);
  });
});
