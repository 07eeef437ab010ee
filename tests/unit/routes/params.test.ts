import { expect, test } from "vitest";
import { z } from "zod";
import { readNumber } from "@/lib/navai/understanding/numbers";
import { routeAt } from "@/lib/navai/routes/route-index";
import { planNavigation, resolveNavaiRoute } from "@/lib/navai/routes/resolve";

const route = (name, path, params?) => ({ name, path, params, description: "" });
const routes = [
  route("orders", "/orders"),
  route("order", "/orders/[id]", { id: z.coerce.number().int().positive() }),
  route("new order", "/orders/new"),
  route("invoice", "/orders/[id]/invoice"),
  route("product", "/products/:slug", { slug: z.enum(["blue-mug", "red-mug"]) }),
  route("tag", "/tags/[name]"),
  route("post", "/users/[userId]/posts/[postId]"),
  route("open orders", "/orders/open"),
  route("ticket", "/tickets/:id"),
  route("statement", "/statements/[year]/[month]", { month: z.enum(["april", "may"]) }),
];

test.each([
  ["open my orders", "/orders"],
  ["orders from 2024", "/orders"],
  ["my last 3 orders", "/orders"],
  ["open order forty two", "/orders/42"],
  ["Order number 42, please.", "/orders/42"],
  ["order #1,042", "/orders/1042"],
  ["order ४२", "/orders/42"],
  ["order 42を開いて", "/orders/42"],
  ["orders 42", "/orders/42"],
  ["/orders/42", "/orders/42"],
  ["/orders/new", "/orders/new"],
  ["the invoice for order 42", "/orders/42/invoice"],
  ["order 42 invoice", "/orders/42/invoice"],
  ["product blue mug", "/products/blue-mug"],
  ["open the red mug product", "/products/red-mug"],
  ["open tag Café Crème", "/tags/Caf%C3%A9%20Cr%C3%A8me"],
  ["/tags/a%20b", "/tags/a%20b"],
  ["post twelve of user seven", "/users/7/posts/12"],
  ["open the May 2024 statement", "/statements/2024/may"],
  ["statement for year 2024 month april", "/statements/2024/april"],
  ["order 40 details", "/orders/40"],
  ["order 40を開いて", "/orders/40"],
  ["order 40 invoice", "/orders/40/invoice"],
  ["open order 40 cubes", null],
  ["ticket 130 tree", null],
  ["ticket history", null],
  ["open order", null],
  ["order -5", null],
  ["order 4 or 5", null],
  ["product mug", null],
  ["/orders/[id]", null],
  ["/tags/:name", null],
  ["/tags/..", null],
  ["/tags/%2e%2e", null],
])("%s leads to %s", (input, path) => expect(resolveNavaiRoute(input, routes)).toBe(path));

test.each([
  ["/orders/[id]", { id: "42" }, "/orders/42"],
  ["/orders/:id", { id: "forty-two" }, "/orders/42"],
  ["orders", { id: "42" }, "/orders/42"],
  ["orders", { id: "" }, "/orders"],
  ["product", { slug: "Blue Mug" }, "/products/blue-mug"],
  ["tag", { name: "../a?b#c" }, "/tags/..%2Fa%3Fb%23c"],
])("%s with %j leads to %s", (target, params, path) => {
  expect(planNavigation(target, routes, params)).toEqual({ ok: true, path });
});

test("asks for what is missing and keeps what it has", () => {
  expect(planNavigation("post", routes, { userId: "7" })).toEqual({
    ok: false,
    suggestions: [],
    needs: { name: "post", path: routes[6].path, param: "postId", params: { userId: "7" } },
  });
});

test.each([
  ["order", { id: "soon" }, /number/],
  ["tag", { name: ".." }, /Not allowed/],
  ["tag", { name: "\ud800" }, /Not allowed/],
  ["tag", { name: "x".repeat(201) }, /200 characters/],
])("says what is wrong with a value for %s", (target, params, problem) => {
  expect(planNavigation(target, routes, params).needs.problem).toMatch(problem);
});

test("refuses a value whose schema cannot answer at once", () => {
  const list = [route("user", "/users/[id]", { id: z.string().refine(async () => true) })];
  expect(planNavigation("user 7", list).needs.problem).toMatch(/asynchronous/);
});

test.each([
  ["a hundred and five", "105"],
  ["two thousand three hundred twenty-one", "2321"],
  ["ten forty two", "1042"],
  ["one oh five", "105"],
  ["forty to", "42"],
  ["minus two point five", "-2.5"],
  ["007", "007"],
  ["1-2", undefined],
  ["two mugs", undefined],
])("reads %j as %s", (text, digits) => expect(readNumber(text)).toBe(digits));

test("routeAt prefers a literal path and decodes values", () => {
  expect(routeAt("/orders/new", routes)).toEqual({ route: routes[2], params: {} });
  expect(routeAt("/tags/a%20b/", routes)).toEqual({ route: routes[5], params: { name: "a b" } });
  expect(routeAt("/tags/a/b", routes)).toBeUndefined();
});
