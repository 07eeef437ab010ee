import { expect, test } from "vitest";
import { z } from "zod";
import { checkRoutes } from "@/lib/navai/routes/check";
import { addressOf } from "@/lib/navai/routes/fill";
import { routeAt } from "@/lib/navai/routes/route-index";

const route = (path, more = {}) => ({ name: path, path, description: "", ...more });
const listOf = (...paths) => checkRoutes(paths.map((path) => route(path)));
const outcome = (plan) => plan.path ?? `needs ${plan.needs.param}`;

test.each([
  ["/docs", "/docs/[[...all]]", {}],
  ["/docs/new", "/docs/new", {}],
  ["/docs/a", "/docs/[id]", { id: "a" }],
  ["/docs/a%20b/c", "/docs/[...rest]", { rest: "a b/c" }],
  ["/docs/board", "/docs/[id]", { id: "board" }],
  ["/acme/board", "/[org]/board", { org: "acme" }],
  ["/help", "/help", {}],
  ["/help?utm=1", "/help", {}],
  ["/help/#faq", "/help#faq", {}],
  ["/help?utm=1&tab=billing", "/help?tab=billing", {}],
  ["https://example.com/a", "https://example.com/a", {}],
  ["https://example.com/b", undefined, undefined],
  ["/https:/example.com/a", undefined, undefined],
])("%s is served by %s", (address, path, params) => {
  const routes = listOf(
    ...["/[org]/board", "/docs/[[...all]]", "/docs/[...rest]", "/docs/[id]", "/docs/new"],
    ...["/help#faq", "/help?tab=billing", "/help", "https://example.com/a"],
  );
  const found = routeAt(address, routes);
  expect([found?.route.path, found?.params]).toEqual([path, params]);
});

test.each([
  ["/docs/[...rest]", { rest: "a b/ñ?#" }, "/docs/a%20b/%C3%B1%3F%23"],
  ["/docs/[...rest]", { rest: "a/../b" }, "needs rest"],
  ["/[...rest]", { rest: "/example.com" }, "needs rest"],
  ["/docs/[...rest]", { rest: "[...rest]" }, "needs rest"],
  ["/docs/[[...rest]]", {}, "/docs"],
  ["/[[...rest]]", {}, "/"],
  ["/a/[id]/?next=/[id]#top", { id: "7" }, "/a/7/?next=/[id]#top"],
  ["https://example.com/a?b", {}, "https://example.com/a?b"],
])("%s with %j is %s", (path, given, expected) => {
  expect(outcome(addressOf(route(path), given))).toBe(expected);
});

const ISSUE = "/[org]/projects/[slug]/issues/[id]";
const tracker = listOf(
  ...["/pricing", "/orders/[id]", "/products/[id]", "/[org]/board", "/[org]/settings", ISSUE],
  ...["/[org]/projects/[slug]", "/docs/[[...page]]", "/docs/[[...page]]#comments"],
);

test.each([
  ["/acme/board", "/[org]/settings", {}, "/acme/settings"],
  ["/a%20b/board/", "/[org]/settings", {}, "/a%20b/settings"],
  ["/acme/board", "/[org]/settings", { org: "globex" }, "/globex/settings"],
  ["/acme/projects/apollo", ISSUE, { id: "12" }, "/acme/projects/apollo/issues/12"],
  ["/acme/projects/apollo/issues/12", ISSUE, { slug: "zeus" }, "needs id"],
  ["/acme/projects/apollo/unlisted", ISSUE, { id: "1" }, "/acme/projects/apollo/issues/1"],
  ["/orders/7", "/products/[id]", {}, "needs id"],
  ["/orders/7", "/[org]/board", {}, "needs org"],
  ["/pricing/unlisted", "/[org]/board", {}, "needs org"],
  ["/sign-in", "/[org]/board", {}, "needs org"],
  ["/docs/a/b", "/docs/[[...page]]", {}, "/docs"],
  ["/docs/a/b", "/docs/[[...page]]#comments", {}, "/docs/a/b#comments"],
])("from %s, %s with %j is %s", (from, path, given, expected) => {
  expect(outcome(addressOf(route(path), given, { routes: tracker, from }))).toBe(expected);
});

test("the router's own parameters settle what an address alone cannot", () => {
  const routes = listOf("/[org]", "/[org]/board");
  const board = (from, fromParams) =>
    outcome(addressOf(routes[1], {}, { routes, from, fromParams }));
  expect(board("/acme/unlisted", { org: "acme" })).toBe("/acme/board");
  expect(board("/acme/unlisted", undefined)).toBe("needs org");
  expect(board("/sign-in", {})).toBe("needs org");
});

test("a language is kept, has a default, and changes without losing the rest", () => {
  const more = { params: { locale: z.enum(["en", "es"]) }, defaults: { locale: "en" } };
  const routes = checkRoutes([route("/[locale]/help", more), route("/[locale]/a/[id]", more)]);
  const go = (from, to, given = {}) => outcome(addressOf(routes[to], given, { routes, from }));
  expect(go("/es/a/7", 0)).toBe("/es/help");
  expect(go("/es/unlisted", 0)).toBe("/es/help");
  expect(go("/fr/a/7", 0)).toBe("/en/help");
  expect(go("/", 0)).toBe("/en/help");
  expect(go("/es/a/7", 1, { locale: "en" })).toBe("/en/a/7");
});
