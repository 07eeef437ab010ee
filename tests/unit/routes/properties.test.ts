import fc from "fast-check";
import { expect, test } from "vitest";
import { routeAt } from "@/lib/navai/routes/route-index";
import { planNavigation, resolveNavaiRoute } from "@/lib/navai/routes/resolve";
import { judge } from "@/lib/navai/understanding/judge";
import { understand } from "@/lib/navai/understanding/understand";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 200 });

const word = fc.oneof(
  fc.stringMatching(/^[a-z]{1,9}$/),
  fc.stringMatching(/^[а-яα-ωぁ-ゖ一-俿가-걿]{1,4}$/),
  fc.constantFrom(..."open go to my the page not from and about settings setting 2".split(" ")),
);
const phrase = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(" "));
const lists = fc
  .uniqueArray(fc.record({ name: phrase, synonyms: fc.array(phrase, { maxLength: 2 }) }), {
    minLength: 1,
    selector: ({ name }) => name,
  })
  .map((entries) => entries.map((entry, at) => ({ ...entry, path: `/${at}`, description: "" })));
const anyText = fc.oneof(phrase, fc.string(), fc.string({ unit: "binary" }), fc.webUrl());

test("the result is null or a listed path", () => {
  check(
    fc.property(lists, anyText, anyText, (routes, before, after) => {
      const path = resolveNavaiRoute(`${before} ${routes[0].name} ${after}`, routes);
      expect([null, ...routes.map(({ path }) => path)]).toContain(path);
    }),
  );
});

test("every route's own name resolves to it", () => {
  check(
    fc.property(lists, (routes) => {
      for (const { name, path } of routes) expect(resolveNavaiRoute(name, routes)).toBe(path);
    }),
  );
});

test("case, accents and padding change nothing", () => {
  check(
    fc.property(lists, phrase, (routes, extra) => {
      for (const input of [extra, routes[0].name, `${extra} ${routes[0].name}`]) {
        const dressed = ` \t${input.replaceAll("e", "é").replaceAll("u", "ü").toUpperCase()}\n`;
        expect(resolveNavaiRoute(dressed, routes)).toBe(resolveNavaiRoute(input, routes));
      }
    }),
  );
});

const patterns = [{ name: "tag", path: "/tags/[name]/feed", description: "" }];

test("a value never leaves its segment", () => {
  const hostile = fc.string({ unit: fc.constantFrom(..."./\\?#%2eE a\n") });
  check(
    fc.property(fc.oneof(anyText, hostile), (name) => {
      for (const plan of [
        planNavigation("tag", patterns, { name }),
        planNavigation(`tag ${name}`, patterns),
        planNavigation(`/tags/${name}/feed`, patterns),
      ]) {
        if (!plan.ok) continue;
        expect(new URL(plan.path, "https://app.example").pathname).toBe(plan.path);
        expect(routeAt(plan.path, patterns)).toBeDefined();
      }
    }),
  );
});

test("no input throws", () => {
  check(
    fc.property(anyText, anyText, fc.boolean(), (text, name, spoken) => {
      const routes = [...patterns, { name, path: "/", description: name }];
      const functions = [{ name: "note", phrases: [name, "note {text}", "{a} {b} now"] }];
      const needs = { ...patterns[0], param: "name", params: {} };
      for (const question of [{}, { choices: routes }, { needs }]) {
        const context = { routes, functions, spoken, ...question };
        expect(understand(text, context)).toHaveProperty("type");
        expect(judge(text, context).complete).toBeTypeOf("boolean");
      }
    }),
  );
});
