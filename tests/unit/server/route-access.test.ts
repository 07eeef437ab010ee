import { expect, test } from "vitest";
import { z } from "zod";
import { closedByFiles } from "@/lib/pages/warnings";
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

const shapes = [
  route("/org"),
  route("/org?tab=audit", { roles: ["admin"] }),
  route("/wiki/[[...page]]", { signIn: true }),
  route("/wiki/guides"),
  route("/wiki/legal/terms"),
  route("/teams/[team]", { signIn: true }),
  route("/teams/[team]/board"),
  route("/teams/new"),
  route("/[site]/red/wall"),
  route("/teams/help/[...topic]"),
  route("https://example.com/org", { signIn: true }),
];

test.each([
  ["/org", true],
  ["/org?tab=people", true],
  ["/org/people?tab=audit", true],
  ["/org?tab=audit", false],
  ["/org/?page=2&tab=people&t%61b=Audit", false],
  ["/wiki", false],
  ["/wiki/a/b", false],
  ["/wiki/guides", true],
  ["/wiki/guides/secret", false],
  ["/wiki/legal/terms", true],
  ["/wiki/legal", false],
  ["/teams/new", true],
  ["/teams/new/unlisted", false],
  ["/teams/%6Eew", false],
  ["/teams/new/board", false],
  ["/teams/red/wall", false],
  ["/teams/help/a/b", true],
  ["/example.com/org", true],
])("a guard covers only what was listed: %s is open to a guest: %s", (address, open) => {
  expect([mayOpen(address, null, shapes), mayOpen(address, admin, shapes)]).toEqual([open, true]);
});

test("a guarded view or outside address is hidden, and its neighbours are not", () => {
  expect(routesFor(null, shapes).map(({ path }) => path)).toEqual([
    "/org",
    "/wiki/guides",
    "/wiki/legal/terms",
    "/teams/new",
    "/[site]/red/wall",
    "/teams/help/[...topic]",
  ]);
});

const blog = [
  route("/[locale]/admin", { signIn: true }),
  route("/blog/[slug]"),
  route("/orders/[id]", { signIn: true }),
  route("/orders/new"),
];
const filesAt = (...paths) => paths.map((path) => ({ path }));

test.each([
  ["/blog/admin", undefined, true],
  ["/blog/admin/users", undefined, false],
  ["/orders/new/edit", undefined, false],
  ["/blog/admin", filesAt("/[locale]/admin", "/blog/[slug]"), true],
  ["/blog/admin", filesAt("/[locale]/admin"), false],
  ["/blog/admin", [{ path: "/[locale]/admin" }, { path: "/blog/[slug]", partial: true }], false],
  ["/orders/new", filesAt("/orders/[id]"), false],
  ["/orders/new", filesAt("/orders/[id]", "/orders/new"), true],
  ["/orders/new/edit", filesAt("/orders/[id]/edit", "/orders/new"), false],
  ["/orders/new/edit", filesAt("/orders/[id]/edit", "/orders/new/edit"), true],
  ["/orders/unlisted", filesAt("/orders/[id]", "/orders/unlisted"), false],
])("%s with the files %j is open to a guest: %s", (address, files, open) => {
  expect(mayOpen(address, null, blog, files)).toBe(open);
});

test("an entry that a guarded page file serves is hidden where the files are known", () => {
  expect(routesFor(null, blog, filesAt("/orders/[id]"))).toEqual([blog[1]]);
});

test("a guarded optional catch-all may be built as a required one", () => {
  expect(mayOpen("/wiki/guides", null, shapes, filesAt("/wiki", "/wiki/[...page]"))).toBe(false);
});

test("a guard with several pairs needs them all, and one with no value takes any", () => {
  const list = [route("/a?x=1&y=2", { signIn: true }), route("/b?edit", { signIn: true })];
  const open = ["/a?y=2", "/a?x=1", "/a?y=2&x=1", "/b", "/b?edit=3"].filter((address) =>
    mayOpen(address, null, list),
  );
  expect(open).toEqual(["/a?y=2", "/a?x=1", "/b"]);
});

test("a page under dynamicParams = false is open for the values that its entry lists", () => {
  const params = { locale: z.enum(["en"]) };
  const guard = route("/[locale]/orders/[id]", { signIn: true });
  const files = [guard.path, "/[locale]/orders/new"].map((path) => ({ path, partial: true }));
  const [listed, free] = [{ params }, {}].map((more) => [guard, route(files[1].path, more)]);
  expect(mayOpen("/en/orders/new", null, listed, files)).toBe(true);
  expect(mayOpen("/xx/orders/new", null, listed, files)).toBe(false);
  expect(closedByFiles(listed, files)).toEqual([]);
  expect(mayOpen("/en/orders/new", null, free, files)).toBe(false);
  expect(closedByFiles(free, files)).toEqual([expect.stringContaining("/[locale]/orders/new")]);
});

test("an open page's image is open, and a folder's name counts as it is written", () => {
  const list = [route("/o/[org]", { signIn: true }), route("/o/blog"), route("/o/@me")];
  const files = [
    ...["/o/[org]", "/o/blog", "/o/%40me"].map((path) => ({ path })),
    { path: "/o/blog/icon", partial: true },
  ];
  const isOpen = (address) => mayOpen(address, null, list, files);
  expect(["/o/blog/icon", "/o/%40me", "/o/@me"].map(isOpen)).toEqual([true, true, false]);
});
