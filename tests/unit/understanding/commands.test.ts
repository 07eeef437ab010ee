import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { judge } from "@/lib/navai/understanding/judge";
import { readVerdict } from "@/lib/navai/understanding/verdict";
import { define, isAction, outcome, ranks, route } from "./support";

const routes = [
  route("home", "/"),
  route("cart", "/cart", { synonyms: ["カート"] }),
  route("help", "/help"),
  route("orders", "/orders", { description: "Purchases and invoices." }),
  route("order", "/orders/[id]", { params: { id: z.coerce.number() } }),
  route("settings", "/settings", { synonyms: ["preferences", "notifications"] }),
  route("settings privacy", "/settings/privacy"),
  route("account", "/settings/account"),
  route("terms and conditions", "/terms"),
];

const mug = z.enum(["blue-mug", "red-mug"]).meta({ synonyms: { "red-mug": ["Cherry cup"] } });
const functions = [
  define("back", [], {}, { builtInPhrases: "go_back" }),
  define("theme", [], { theme: z.enum(["dark", "light"]) }, { builtInPhrases: "switch_theme" }),
  define("sign_out", [], {}, { builtInPhrases: "sign_out" }),
  define("commands", ["help", "what can I say"]),
  define("stop", ["stop listening"]),
  define("quiet", ["do not disturb"]),
  define("lock", ["lock the door"]),
  define("louder", ["increase the volume"]),
  define("pick", ["open the {n} one"], { n: z.number() }),
  define("ring", ["ring the bell", "ring the bell {times} times"], {
    times: z.number().optional(),
  }),
  define("scroll", [], { direction: z.enum(["up", "down"]) }, { builtInPhrases: "scroll" }),
  define("sound", ["turn sound {on}", "hush {on=false}"], { on: z.boolean() }),
  define("search", ["search for {text}", "show {text}"], { text: z.string() }),
  define("cancel", ["cancel order {id}"], { id: z.number().nullable() }),
  define(
    "add",
    [
      "add {product} to my cart",
      "add {product}",
      "add {count} {product}",
      "add {count} {product} to my cart",
    ],
    {
      product: mug,
      count: z.int().optional(),
    },
  ),
  define("export", [], {}, { description: "Downloads a spreadsheet of your receipts." }),
];

const hear = (text, more = {}) => outcome(text, { routes, functions, spoken: true, ...more });
const read = (text, more = {}) => outcome(text, { routes, functions, ...more });
/** The outcome, which must be the same typed and spoken. */
function either(text, more = {}) {
  expect(hear(text, more)).toEqual(read(text, more));
  return read(text, more);
}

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
    ["open the settings menu", "/settings"],
    ["show order 42", "/orders/42"],
    ["help", "/help"],
    ["I want to see the account in settings", "/settings/account"],
    ["open the terms and conditions", "/terms"],
  ])("%j opens %s", (text, path) => expect(hear(text)).toBe(path));

  test.each([
    ...["I was at home all day", "welcome home", "see you at home", "go on", "thank you"],
    ...["scroll through the photos", "order a pizza", "I need help with my homework"],
    ...["open the door when you get home", "unlock the door", "I changed my privacy settings"],
    ...["this is home", "go home and get some rest", "add some salt"],
  ])("%j does nothing", (text) => expect(isAction(hear(text))).toBe(false));

  test("a statement that fits nothing is let pass, and a request is not", () => {
    expect(hear("it was raining, so we took the bus")).toBe("ignore");
    for (const text of ["go to the zoo", "what is the weather like"]) {
      expect(hear(text)).toBe("unknown");
    }
  });
});

test.each([
  ["open cart and help", ["/cart", "/help"]],
  ["go to orders fortitude", ["/orders"]],
  ["turn off email notifications", ["/settings"]],
  ["please close cart", ["/cart"]],
  ["can you help me move this sofa", ["/help"]],
  ["I need a spreadsheet of my receipts", ["export"]],
])("%j is only offered", (text, offers) => {
  expect(either(text).offers.slice(0, offers.length)).toEqual(offers);
});

test("a list is offered in place of its items", () => {
  expect(read("open orders banana").offers).not.toContain("/orders/[id]");
});

test("typed text works in any language and is always a request", () => {
  expect(read("カートを開いて")).toBe("/cart");
  expect(read("ouvre-moi vite settings")).toBe("/settings");
  expect(read("zeig mir bitte order 42")).toBe("/orders/42");
  expect(read("zoo")).toBe("unknown");
  expect(read("no abras cart")).toBe("cancel");
  expect(read("search for ".padEnd(1001, "a"))).toBe("unknown");
});

test.each([
  ["Go back.", "back", {}],
  ["Okay, stop listing, thanks.", "stop", {}],
  ["do not disturb", "quiet", {}],
  ["Please add the blue mug to the cart!", "add", { product: "blue-mug" }],
  ["At two red mugs to my card.", "add", { count: 2, product: "red-mug" }],
  ["add a cherry cup", "add", { count: 1, product: "red-mug" }],
  ["add a dozen red mugs", "add", { count: 12, product: "red-mug" }],
  ["add two dozen more red mugs", "add", { count: 24, product: "red-mug" }],
  ["ring the bell twenty one times", "ring", { times: 21 }],
  ["cancel order number 42", "cancel", { id: 42 }],
  ["open the second one", "pick", { n: 2 }],
  ["turn sound off", "sound", { on: false }],
  ["hush", "sound", { on: false }],
  ["make it dark", "theme", { theme: "dark" }],
  ["disable dark mode", "theme", { theme: "light" }],
  ["log me out", "sign_out", {}],
  ["Could you search for C++ in São Paulo?", "search", { text: "C++ in São Paulo" }],
  ["search for The Hobbit", "search", { text: "The Hobbit" }],
  ["search for orders", "search", { text: "orders" }],
  ["search for salt and pepper", "search", { text: "salt and pepper" }],
  ["search for Apocalypse Now", "search", { text: "Apocalypse Now" }],
  ["search for the pills that are for me", "search", { text: "the pills that are for me" }],
  ["search for mugs please", "search", { text: "mugs" }],
  ["add another two red mugs", "add", { count: 2, product: "red-mug" }],
  ["turn sound back on", "sound", { on: true }],
  ["show me Teapots", "search", { text: "Teapots" }],
  ["desplázate hacia abajo", "scroll", { direction: "down" }],
  ["modo oscuro", "theme", { theme: "dark" }],
  ["cierra la sesión, por favor", "sign_out", {}],
  ["scrolle nach oben", "scroll", { direction: "up" }],
  ["Dunkelmodus ausschalten", "theme", { theme: "light" }],
])("%j calls %s", (text, name, payload) => expect(either(text)).toEqual([name, payload]));

describe("all of it, or none of it", () => {
  test.each([
    ["add several red mugs", "add asks for count"],
    ["add half a dozen red mugs", "add asks for count"],
    ["add teapot to my cart", "add asks for product"],
    ["add to my cart", "add asks for product"],
    ["add a chipped red mug", { offers: ["add"] }],
    ["add a second red mug", "add asks for count"],
    ["add 1.000 red mugs", { offers: ["add"] }],
    ["locked the door", { offers: ["lock"] }],
    ["search for how to lock up and go back", { offers: ["search"] }],
    ["cancel order two, no three", { offers: ["cancel"] }],
    ["add two three red mugs", { offers: ["add"] }],
    ["open settings, never mind", "cancel"],
    ["search for mugs, forget it", "cancel"],
    ["don't open settings", "cancel"],
    ["I do not want to go home", "cancel"],
    ["don't add a red mug to my cart", "cancel"],
    ["stop", "cancel"],
    ["open settings, no, I mean orders", "/orders"],
    ["open settings, never mind, open the cart", "/cart"],
    ["open the cart and flibber the jib", { unclear: "flibber the jib" }],
    ["flibber the jib and open the cart", { unclear: "flibber the jib" }],
    ["lock the door, flibber the jib and go back", { unclear: "flibber the jib" }],
  ])("%j gives %j", (text, expected) => expect(either(text)).toEqual(expected));

  test.each([
    "decrease the volume",
    "no dark mode",
    "stop dark mode",
    "would I log out",
    `${"lock the door and ".repeat(10)}go back`,
    "never mind the settings",
    "open three carts",
  ])("%j does nothing unasked", (text) =>
    expect([read(text), hear(text)].some(isAction)).toBe(false),
  );

  const [red, blue] = ["red-mug", "blue-mug"].map((product) => ["add", { count: 2, product }]);
  test.each([
    ["add two red mugs and open the cart", [red, "/cart"]],
    ["Add two red mugs. Then go home.", [red, "/"]],
    ["add two red mugs and two blue mugs", [red, blue]],
    [
      "search for salt and pepper and go back",
      [
        ["search", { text: "salt and pepper" }],
        ["back", {}],
      ],
    ],
    ["open orders and sort by date", ["/orders", "sort by date"]],
  ])("%j is done in order", (text, steps) => expect(either(text)).toEqual({ steps }));

  const commands = fc.constantFrom(
    ...["open settings", "go to my cart", "show me my orders", "I want to see my account", "cart"],
    ...[
      "what's in my cart",
      "show order number 42",
      "add the red mug",
      "add two blue mugs to my cart",
    ],
    ...["dark mode", "make it dark", "scroll down", "lock the door", "go back", "log me out"],
    ...["please could you ring the bell", "turn sound on", "where are my invoices"],
  );
  const spoilers = fc.constantFrom(
    ...["not", "don't", "do not", "never", "no", "without", "nicht"],
    ...["never mind", "forget it", "scratch that", "actually no", "just kidding"],
    ...["several", "a few", "seven", "15", "twice", "a dozen", "three times", "lots of"],
  );

  test("a negation, a retraction or a stray quantity never leaves the command to run unasked", () => {
    fc.assert(
      fc.property(commands, spoilers, fc.nat(), fc.boolean(), (command, spoiler, place, spoken) => {
        const original = read(command, { spoken });
        expect(isAction(original)).toBe(true);
        const words = command.split(" ");
        words.splice(place % (words.length + 1), 0, spoiler);
        expect(read(words.join(" "), { spoken }), words.join(" ")).not.toEqual(original);
      }),
      { seed: 13, numRuns: 300 },
    );
  });
});

describe("with an open question", () => {
  const choices = [routes[1], routes[6]].map(({ name, path }) => ({ name, path }));
  const needs = { name: "order", path: "/orders/[id]", param: "id", params: {} };

  test.each([
    ["the second one", "/settings/privacy"],
    ["Number one.", "/cart"],
    ["the last one, please", "/settings/privacy"],
    ["the privacy one", "/settings/privacy"],
    ["la segunda", "/settings/privacy"],
    ["go home", "/"],
    ["no, I meant orders", "/orders"],
  ])("%j chooses %s", (text, path) => expect(hear(text, { choices })).toBe(path));

  test("yes takes a single choice, and no takes none", () => {
    for (const text of ["yes", "yeah", "that one"]) {
      expect(hear(text, { choices: [choices[0]] })).toBe("/cart");
    }
    expect(hear("yes", { choices })).toEqual({ offers: ["/cart", "/settings/privacy"] });
    for (const text of ["no", "not the first one"]) expect(hear(text, { choices })).toBe("cancel");
    for (const text of ["one second", "just a second"]) {
      expect(isAction(hear(text, { choices }))).toBe(false);
    }
  });

  test("a passing yeah takes no function, and no guess at overheard talk", () => {
    const lock = { name: "lock", path: "#lock", call: { name: "lock", payload: {} } };
    for (const choice of [lock, { ...choices[0], isGuess: true }]) {
      expect(isAction(hear("yeah", { choices: [choice] }))).toBe(false);
      expect(isAction(hear("yes", { choices: [choice] }))).toBe(true);
      expect(isAction(read("yeah", { choices: [choice] }))).toBe(true);
    }
  });

  test.each(["Forty two.", "it's 42", "order number 42", "Forty too.", "cuarenta y dos"])(
    "%j is the missing value",
    (text) => expect(hear(text, { needs })).toBe("/orders/42"),
  );

  test("a new command, a page's name or other talk is no value", () => {
    expect(hear("go to cart", { needs })).toBe("/cart");
    expect(hear("accounts", { needs })).toBe("/settings/account");
    expect(hear("go back", { needs })).toEqual(["back", {}]);
    expect(hear("dinner will be ready soon", { needs })).toBe("ignore");
  });

  test("a function takes the value that it asked for", () => {
    const call = { name: "add", payload: { product: "red-mug" } };
    const asked = { needs: { name: "add", path: "#add", param: "count", params: {}, call } };
    expect(hear("three", asked)).toEqual(["add", { product: "red-mug", count: 3 }]);
    expect(hear("loads", asked)).toBe("add asks for count");
    expect(hear("just a second", asked)).toBe("add asks for count");
    expect(hear("never mind", asked)).toBe("cancel");
  });
});

test("a spoken message that could be talk is read back before it is sent", () => {
  const call = { name: "search", payload: {} };
  const asked = { needs: { name: "search", path: "#search", param: "text", params: {}, call } };
  expect(hear("I will be late today", asked)).toEqual({ offers: ["search"] });
  expect(read("I will be late", asked)).toEqual(["search", { text: "I will be late" }]);
});

test("a correction opens another item, but only offers to run a function again", () => {
  const opened = { type: "navigate", target: "/orders/[id]", params: { id: "42" } };
  expect(either("no, I meant forty one", { last: opened })).toBe("/orders/41");
  const added = { type: "function", name: "add", payload: { count: 2, product: "red-mug" } };
  expect(either("no, I meant three", { last: added })).toEqual({ offers: ["add"] });
  expect(either("no, I meant orders", { last: added })).toBe("/orders");
});

test.each([
  ...["go to my cart", "settings privacy", "stop listening", "scroll down", "turn sound on"].map(
    (text) => [text, true],
  ),
  ...["go to settings", "open order", "order forty", "orders 4", "go back", "ring the bell"].map(
    (text) => [text, false],
  ),
  ...["search for mugs", "cancel order forty", "go to", "go to card", "where are my invoices"].map(
    (text) => [text, false],
  ),
])("%j is complete: %s", (text, complete) => {
  expect(judge(text, { routes, functions, ranks, spoken: true }).complete).toBe(complete);
});

test.each([
  ...["Yes.", "yes please", "confirm", "oui", "はい", "ja, bitte", "Sí, claro"].map((text) => [
    text,
    "yes",
  ]),
  ...["Yeah.", "OK, go ahead", "sure"].map((text) => [text, "casual"]),
  ...["No.", "no thanks", "don't", "never mind", "nein", "нет"].map((text) => [text, "no"]),
  ...["", "please", "yesterday", "yes but don't", "yes no", "not sure", "yes?"].map((text) => [
    text,
    undefined,
  ]),
])("the verdict in %j is %s", (text, verdict) => expect(readVerdict(text)).toBe(verdict));
