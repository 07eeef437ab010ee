import { describe, expect, test } from "vitest";
import { z } from "zod";
import { interpret, isComplete } from "@/lib/navai/interpreter/interpret";
import { readYesNo } from "@/lib/navai/interpreter/yes-no";

const route = (name, path, more = {}) => ({ name, path, description: "", ...more });
const routes = [
  route("home", "/"),
  route("cart", "/cart", { synonyms: ["カート"] }),
  route("help", "/help"),
  route("orders", "/orders", { description: "Purchases and invoices." }),
  route("order", "/orders/[id]", { params: { id: z.coerce.number() } }),
  route("settings", "/settings", { synonyms: ["preferences"] }),
  route("settings privacy", "/settings/privacy"),
  route("account", "/settings/account"),
];

const define = (name, phrases, shape = {}) => ({
  name,
  phrases,
  parameters: z.toJSONSchema(z.object(shape)),
});
const functions = [
  define("back", ["go back"]),
  define("commands", ["help", "what can I say"]),
  define("stop", ["stop listening"]),
  define("quiet", ["do not disturb"]),
  define("lock", ["lock the door"]),
  define("ring", ["ring the bell", "ring the bell {times} times"], { times: z.number() }),
  define("scroll", ["scroll {to}"], { to: z.enum(["up", "down"]) }),
  define("sound", ["turn sound {on}"], { on: z.boolean() }),
  define("search", ["search for {text}", "show {text}"], { text: z.string() }),
  define("cancel", ["cancel order {id}"], { id: z.number().nullable() }),
  define("add", ["add {product} to my cart", "add {count} {product} to my cart"], {
    product: z.enum(["blue-mug", "red-mug"]),
    count: z.int().optional(),
  }),
];

const hear = (text, question?) => interpret(text, { routes, functions, spoken: true, question });
const read = (text) => interpret(text, { routes, functions, spoken: false });
const choices = (...paths) => ({ type: "unclear", choices: paths.map((path) => ({ path })) });

describe("speech", () => {
  test.each([
    ["Go to settings.", "/settings"],
    ["My cart, please.", "/cart"],
    ["I want to change my preferences", "/settings"],
    ["Could you open up the cart right now?", "/cart"],
    ["What's in my cart?", "/cart"],
    ["Shall me the card.", "/cart"],
    ["No, open settings", "/settings"],
    ["Open order forty two.", "/orders/42"],
    ["go back to settings", "/settings"],
    ["show my orders", "/orders"],
    ["open the orders overview", "/orders"],
    ["go to my recent orders", "/orders"],
    ["open the settings menu", "/settings"],
    ["show order 42", "/orders/42"],
    ["help", "/help"],
    ["I want to see the account in settings", "/settings/account"],
  ])("%j opens %s", (text, target) => expect(hear(text)).toEqual({ type: "navigate", target }));

  test.each([
    ...[
      "I was at home all day",
      "welcome home",
      "see you at home",
      "go on",
      "scroll through the photos",
      "thank you",
      "order a pizza",
    ],
    ...["I need help with my homework", "open the door when you get home", "unlock the door"],
    ...["don't open settings", "I do not want to go home", "don't add a red mug to my cart"],
  ])("ignores %j", (text) => expect(hear(text)).toEqual({ type: "none" }));

  test("offers choices for an unclear request", () => {
    expect(hear("where are my invoices")).toMatchObject(choices("/orders"));
    expect(hear("open cart and help")).toMatchObject(choices("/cart", "/help"));
    expect(hear("go to orders fortitude")).toMatchObject(choices("/orders", "/orders/[id]"));
    expect(hear("go to the setings drawer")).toMatchObject({ type: "unclear" });
    expect(hear("go to the zoo")).toEqual(choices());
  });
});

test.each([
  ["I was at home all day", "/"],
  ["can you help me move this sofa", "/help"],
  ["please close cart", "/cart"],
])("typed, %j only mentions a page and gets a question", (text, path) => {
  expect(read(text)).toMatchObject(choices(path));
});

test("typed text works in any language and is always a request", () => {
  expect(read("カートを開いて")).toEqual({ type: "navigate", target: "/cart" });
  expect(read("zeig mir bitte order 42")).toEqual({ type: "navigate", target: "/orders/42" });
  expect(read("scroll sideways")).toMatchObject({ name: "scroll", payload: { to: "sideways" } });
  expect(read("zoo")).toEqual(choices());
  expect(read("no abras cart")).toEqual({ type: "none" });
  expect(read("search for ".padEnd(1001, "a"))).toEqual(choices());
});

test.each([
  ["Go back.", "back", {}],
  ["Okay, stop listing, thanks.", "stop", {}],
  ["do not disturb", "quiet", {}],
  ["Please add the blue mug to the cart!", "add", { product: "blue-mug" }],
  ["At two red mugs to my card.", "add", { count: 2, product: "red-mug" }],
  ["add teapot to my cart", "add", { product: "teapot" }],
  ["ring the bell twenty one times", "ring", { times: 21 }],
  ["cancel order number 42", "cancel", { id: 42 }],
  ["turn sound off", "sound", { on: false }],
  ["Could you search for C++ in São Paulo?", "search", { text: "C++ in São Paulo" }],
  ["search for The Hobbit", "search", { text: "The Hobbit" }],
  ["search for orders", "search", { text: "orders" }],
  ["show me Teapots", "search", { text: "Teapots" }],
])("%j calls %s", (text, name, payload) => {
  expect(hear(text)).toEqual({ type: "function", name, payload });
  expect(read(text)).toEqual(hear(text));
});

describe("with an open question", () => {
  const suggestions = [routes[1], routes[6]];
  const needs = { name: "order", path: "/orders/[id]", param: "id", params: {} };

  test.each([
    ["the second one", "/settings/privacy"],
    ["Number one.", "/cart"],
    ["the last one, please", "/settings/privacy"],
    ["the privacy one", "/settings/privacy"],
    ["go home", "/"],
  ])("%j chooses %s", (text, target) => {
    expect(hear(text, { suggestions })).toEqual({ type: "navigate", target });
  });

  test("yes takes a single choice, and no takes none", () => {
    expect(hear("yes", { suggestions: [routes[1]] })).toEqual({
      type: "navigate",
      target: "/cart",
    });
    expect(hear("yes", { suggestions })).toMatchObject(choices("/cart", "/settings/privacy"));
    for (const text of ["no", "not the first one", "one second"]) {
      expect(hear(text, { suggestions })).toEqual({ type: "none" });
    }
  });

  test.each(["Forty two.", "it's 42", "order number 42"])("%j is the missing value", (text) => {
    const intent = { type: "navigate", target: needs.path, params: { id: "42" } };
    expect(hear(text, { suggestions: [], needs })).toEqual(intent);
  });

  test("a new command or other talk is no value", () => {
    const question = { suggestions: [], needs };
    expect(hear("go to cart", question)).toEqual({ type: "navigate", target: "/cart" });
    expect(hear("go back", question)).toMatchObject({ name: "back" });
    expect(hear("dinner will be ready soon", question)).toEqual({ type: "none" });
  });
});

test.each([
  ...["go to my cart", "settings privacy", "stop listening", "scroll down", "turn sound on"].map(
    (text) => [text, true],
  ),
  ...["go to settings", "open order", "order forty", "orders 4", "go back", "ring the bell"].map(
    (text) => [text, false],
  ),
  ...["search for mugs", "cancel order forty", "go to", "go to card", "nice cart"].map((text) => [
    text,
    false,
  ]),
])("isComplete(%j) is %s", (text, complete) => {
  expect(isComplete(text, { routes, functions, spoken: true })).toBe(complete);
});

test.each([
  ...["Yes.", "yes please", "OK, go ahead", "Sí, claro", "oui", "はい"].map((text) => [text, true]),
  ...["No.", "no thanks", "don't", "never mind", "nein", "нет"].map((text) => [text, false]),
  ...["", "please", "yesterday", "yes but don't", "yes no", "not sure", "yes?"].map((text) => [
    text,
    undefined,
  ]),
])("readYesNo(%j) is %s", (text, verdict) => expect(readYesNo(text)).toBe(verdict));
