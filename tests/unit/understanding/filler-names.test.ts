import { expect, test } from "vitest";
import { z } from "zod";
import { LANGUAGES } from "@/lib/navai/languages";
import { resolveNavaiRoute } from "@/lib/navai/routes/resolve";
import { lexiconOf } from "@/lib/navai/understanding/lexicon";
import { isAction, outcome, route } from "./support";

const OPEN = { en: "open", es: "abre", de: "öffne" };

test.each(LANGUAGES.map(({ code }) => code))(
  "any verb or filler of %s can name a page with a value",
  (language) => {
    const { commands, wishes, fillers } = lexiconOf(language);
    const names = [commands, wishes, fillers].flatMap(({ entries }) =>
      entries.filter(({ length }) => length === 1).flat(),
    );
    const misses = names.filter((name) => {
      const routes = [route("home", "/"), route(name, "/items/[id]")];
      return (
        outcome(`${OPEN[language]} ${name} 4`, { routes, language, spoken: true }) !== "/items/4"
      );
    });
    expect(misses).toEqual([]);
  },
);

const routes = [
  route("cart", "/cart"),
  route("billing", "/billing", { description: "Your invoices.", examples: ["see my invoices"] }),
  route("order", "/orders/[id]"),
  route("patient", "/patients/[patientId]"),
  route("visit", "/visits/[id]", { params: { id: z.coerce.number() } }),
  route("return visit", "/follow-ups/[id]"),
  route("check", "/patients/[patientId]/checks/[id]"),
  route("show", "/shows/[slug]"),
  route("returns", "/returns"),
  route("return details", "/returns/[id]"),
  route("view", "/views/[mode]", { params: { mode: z.enum(["week", "month"]) } }),
  route("muestra", "/muestras/[id]"),
  route("Anzeige", "/anzeigen/[id]"),
];

test.each([
  ["visit 4", "/visits/4"],
  ["show visit number forty two, please", "/visits/42"],
  ["I want to see visit 4", "/visits/4"],
  ["open return visit 4", "/follow-ups/4"],
  ["open patient 7 check 4", "/patients/7/checks/4"],
  ["open check 4 of patient 7", "/patients/7/checks/4"],
  ["open return R-17", "/returns/R-17"],
  ["show show 4", "/shows/4"],
  ["open show Hamlet", "/shows/Hamlet"],
  ["go to the show Hamlet", "/shows/Hamlet"],
  ["view month", "/views/month"],
  ["open the month view please", "/views/month"],
  ["abre la muestra cuatro", "/muestras/4"],
  ["Anzeige 4 anzeigen", "/anzeigen/4"],
  // Here the same words are verbs.
  ["show cart", "/cart"],
  ["go show the cart", "/cart"],
  ["return to the cart", "/cart"],
  ["visit order 4", "/orders/4"],
  ["go view order 4", "/orders/4"],
  ["muestra order 4", "/orders/4"],
])("%j opens %s", (text, path) => {
  for (const spoken of [true, false]) expect(outcome(text, { routes, spoken })).toBe(path);
  expect(resolveNavaiRoute(text, routes)).toBe(path);
});

test.each(["show Hamlet", "go show my invoices", "can you show invoices", "don't open show 4"])(
  "%j opens no show",
  (text) => expect(`${outcome(text, { routes })}`).not.toMatch(/^\/shows/),
);

test("such a name works in several steps and in an answer, and talk stays talk", () => {
  expect(outcome("open visit 4 and show cart", { routes })).toEqual({
    steps: ["/visits/4", "/cart"],
  });
  const needs = { name: "visit", path: "/visits/[id]", param: "id", params: {} };
  expect(outcome("visit 4", { routes, needs })).toBe("/visits/4");
  expect(isAction(outcome("they will visit four", { routes, spoken: true }))).toBe(false);
});

test("two verbs in a row name no page, so an example still finds its own", () => {
  expect(outcome("go show invoices", { routes })).toBe("/billing");
});
