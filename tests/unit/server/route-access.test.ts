import { expect, test } from "vitest";
import { mayOpen, routesFor } from "@/lib/navai/routes/access";

const route = (path, rule = {}) => ({ name: path, path, description: path, ...rule });
const routes = [
  route("/"),
  route("/admin", { roles: ["admin"] }),
  route("/admin/reports"),
  route("/administration"),
  route("/orders/[id]", { signIn: true }),
  route("/orders/:id/invoice"),
  route("/orders/new"),
  route("/shops/[id]/gestión", { signIn: true }),
];
const member = { id: "m", roles: [] };
const admin = { id: "a", roles: ["admin"] };

test("hides a guarded route and what lies under it", () => {
  const paths = (user) => routesFor(user, routes).map(({ path }) => path);
  expect(paths(null)).toEqual(["/", "/administration", "/orders/new"]);
  expect(paths(member)).toEqual(routes.map(({ path }) => path).toSpliced(1, 2));
  expect(routesFor(admin, routes)).toBe(routes);
});

test.each([
  "/admin/",
  "/admin/unlisted/page",
  "/admin?tab=1",
  "//admin",
  "/ADMIN",
  "/%61dmin",
  "/admin%2Fusers",
  "/admin%5Cusers",
  "/admin/%E0%A4%A",
  "/help/../admin",
  "/help%2F..%2Fadmin",
  "/orders/42",
  "/orders/NEW",
  "/orders/[id]",
  "/shops/a%2Fb/gesti%C3%B3n",
])("%s is closed to a guest and open to an admin", (path) => {
  expect([mayOpen(path, null, routes), mayOpen(path, admin, routes)]).toEqual([false, true]);
});

test.each(["/", "/orders", "/orders/new", "/admin-guide", "/%"])(
  "%s is open to a guest",
  (path) => {
    expect(mayOpen(path, null, routes)).toBe(true);
  },
);
