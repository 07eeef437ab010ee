import { expect, test } from "vitest";
import { z } from "zod";
import { judge } from "@/lib/navai/understanding/judge";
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
  ["Show me the", false],
  ["Okay.", false],
])("%j needs no second reading, and complete is %s", (text, complete) => {
  expect(judge(text, context)).toEqual({ complete, vocabulary: [] });
});

test.each([
  ["Filled in film.", "contacts"],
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
