import { expect, test } from "vitest";
import { z } from "zod";
import { judge } from "@/lib/navai/understanding/judge";
import { understand } from "@/lib/navai/understanding/understand";
import { isAction, outcome } from "./support";

const route = (name, path, params) => ({ name, path, description: "", params });
const routes = [
  route("contacts", "/contacts"),
  { ...route("team", "/team"), synonyms: ["team billing"] },
  { ...route("home", "/"), synonyms: ["home page"] },
  route("billing", "/billing"),
  route("invoices", "/billing/invoices"),
  route("shipping policy", "/shipping"),
  route("docs", "/docs/[id]", { id: z.enum(["api", "cloud", "intro"]) }),
  route("api keys", "/docs/api/keys"),
  route("cloud history", "/history"),
  route("orders", "/orders"),
  route("order", "/orders/[id]", { id: z.coerce.number() }),
  route("product", "/products/[id]", { id: z.enum(["lamp", "mug", "mug-rack"]) }),
  route("shop", "/shops/[id]", { id: z.enum(["sales"]) }),
  route("shop members", "/shops/[id]/members", { id: z.enum(["sales"]) }),
];
const functions = [{ name: "back", phrases: ["go back"] }];
const context = { routes, functions, spoken: true };

test.each([
  ["Open contacts.", true],
  ["Open shipping.", false],
  ["Open docs intro.", true],
  ["Open docs api.", false],
  ["Open docs cloud.", false],
  ["Open order 40 please.", false],
  ["Open home.", true],
  ["Open team.", false],
  ["Open billing.", false],
  ["Open invoices.", true],
  ["Open product lamp.", true],
  ["Open product mug rack.", true],
  ["Open product mug.", false],
  ["Open shop sales.", false],
  ["Open order forty.", false],
  ["Go back.", false],
  ["Okay, thanks.", false],
  ["Don't open the contacts.", false],
])("%j needs no second reading, and complete is %s", (text, complete) => {
  expect(judge(text, context)).toEqual({ complete, vocabulary: [] });
});

test.each([
  ["Filled in film.", "contacts"],
  ["Yeah.", "contacts"],
  ["Don't do it, man.", "contacts"],
  ["Open at me.", "contacts"],
  ["Open product limb.", "product lamp"],
  ["Could you open the contract, please?", "Could you open the contacts, please"],
])("%j is read again, listening for %j", (text, wanted) => {
  const { complete, vocabulary } = judge(text, context);
  expect(complete).toBe(false);
  expect(vocabulary).toContain(wanted);
});

test.each(["Open order 40 tools.", "Open order 40 view."])("%j can only be that page", (text) => {
  expect(judge(text, context).vocabulary).toEqual(["order"]);
});

test("a no to a question is not read again", () => {
  const choices = [{ name: "contacts", path: "/contacts" }];
  expect(judge("No.", { ...context, choices }).vocabulary).toEqual([]);
});

test.each([
  ["Open the contract.", "/contacts"],
  ["Open product lamp.", "/products/lamp"],
  ["Go back.", "back"],
])("when doubted, %j only asks", (text, offer) => {
  expect(isAction(outcome(text, context))).toBe(true);
  expect(outcome(text, { ...context, doubted: true })).toEqual({ offers: [offer] });
});

const asking = (name, path) => ({ ...context, needs: { name, path, param: "id", params: {} } });

test("after a question for a value, other words are checked against the values that fit", () => {
  const { values } = judge("Fix.", asking("order", "/orders/[id]"));
  expect(values).toEqual(expect.arrayContaining(["six", "sixteen", "sixty"]));
  const products = judge("Bug.", asking("product", "/products/[id]")).values;
  expect(products).toEqual(["lamp", "mug", "mug rack"]);
});

test("as they are for a function's field", () => {
  const parameters = { properties: { count: { type: "integer" } } };
  const needs = { name: "add", path: "add", param: "count", call: { name: "add", payload: {} } };
  const judged = judge("Fix.", { ...context, functions: [{ name: "add", parameters }], needs });
  expect(judged.values).toContain("six");
});

test.each(["Forty two.", "No.", "Go back.", "Open contacts."])("but %j is not", (text) => {
  expect(judge(text, asking("order", "/orders/[id]")).values).toBeUndefined();
});

test("the page of each rival reading is offered too, and a passing yeah takes none", () => {
  const doubted = { ...context, doubted: true };
  const rivals = ["Billing", "Home page"];
  expect(outcome("Home.", { ...doubted, rivals })).toEqual({ offers: ["/", "/billing"] });
  const { choices } = understand("Contacts.", doubted);
  expect(isAction(outcome("Yeah.", { ...context, choices }))).toBe(false);
  expect(isAction(outcome("Yes.", { ...context, choices }))).toBe(true);
});

const control = (kind, name, more = {}) => ({ id: name, kind, name, place: "main", ...more });
const PAGE = [
  control("tab", "Archived"),
  control("button", "Delete"),
  control("link", "Invoice 41"),
  control("switch", "Reminders", { on: false }),
  control("select", "Sort by", { options: ["Newest first"] }),
  control("heading", "House rules"),
];
const showing = (page) => ({ ...context, controls: { read: () => page, hasNumbers: false } });
const pageNames = judge("Filled in film.", context).vocabulary;
const commandsFor = (text, page = PAGE) =>
  judge(text, showing(page)).vocabulary.filter((entry) => !pageNames.includes(entry));

test.each([
  ["Click our typed.", "click Archived"],
  ["Click archved.", "click Archived"],
  ["Chews noosed first.", "choose Newest first"],
  ["Screw to house rules.", "scroll to House rules"],
  ["Clip in voice.", "click Invoice"],
])("%j is read again, listening first for %j", (text, wanted) => {
  expect(commandsFor(text)[0]).toBe(wanted);
});

test("the sound must decide between on and off", () => {
  expect(commandsFor("Turn of rewinders.")).toEqual(
    expect.arrayContaining(["turn on Reminders", "turn off Reminders"]),
  );
});

test.each([
  "Click archived.",
  "Don't click the leet.",
  "They click delete.",
  "The train was late again this morning.",
  "Yeah.",
])("%j is not read again for a control", (text) => {
  expect(commandsFor(text)).toEqual([]);
});

test("a crowded page gives only its nearest names", () => {
  const letter = (at) => String.fromCharCode(97 + (Math.floor(at) % 26));
  const crowd = Array.from({ length: 500 }, (_, at) =>
    control("button", `Car ${letter(at)}o${letter(at / 26)}`),
  );
  const commands = commandsFor("Cleacar cived.", [...crowd, ...PAGE]);
  expect(commands).toContain("click Archived");
  expect(commands.length).toBeLessThanOrEqual(8);
});

test("words that may be in a closed menu stand, unless the sound is surely another name", () => {
  const page = [...PAGE, control("button", "More", { opens: "menu", expanded: false })];
  expect(judge("Click our typed.", showing(page)).stands).toBe(true);
  expect(judge("Click archved.", showing(page)).stands).toBeFalsy();
});
