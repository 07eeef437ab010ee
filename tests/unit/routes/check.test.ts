import { expect, test } from "vitest";
import { z } from "zod";
import { checkRoutes } from "@/lib/navai/routes/check";
import { entriesFor } from "@/lib/pages/menu";
import { menuTree } from "@/lib/pages/menu-tree";
import { fileFinder } from "@/lib/pages/page-files";
import { routeWarnings } from "@/lib/pages/warnings";

const route = (path: string, more = {}) => ({ name: path, path, description: "", ...more });
const menuFor = (user, routes, open?) => menuTree(entriesFor(user, routes), open);
const pagesAt = (...paths: string[]) =>
  paths.map((path) => ({ path, file: `app${path}/page.tsx` }));

test.each([
  [route("help"), "start with a slash"],
  [route("http://example.com"), "must start with https://"],
  [route("https://"), "needs a host"],
  [route("https://shop.example@example.com"), "password"],
  [route("https://example.com/[id]"), "cannot have parameters"],
  [route("//example.com"), "outside URL"],
  [route("/\\example.com"), "outside URL"],
  [route("javascript:alert(1)"), "outside URL"],
  [route("/\t/example.com"), "control character"],
  [route("/a/%2e%2e/b"), '".." segment'],
  [route("/help", { name: " " }), "name is empty"],
  [route("/help", { description: undefined }), "description is missing"],
  [route("/help", { synonyms: "ayuda" }), "synonyms must be a list"],
  [route("/admin", { roles: "admin" }), "roles must be a list"],
  [route("/admin", { roles: [] }), "one or more roles"],
  [route("/admin", { roles: ["admin "] }), "spaces around"],
  [route("/admin", { role: "admin" }), "guards nothing"],
  [route("/admin", { signIn: "true" }), "true or false"],
  [route("/docs/[[rest]]"), "not a parameter"],
  [route("/docs/[...rest]/edit"), "last segment"],
  [route("/help", { title: 7 }), "title is empty or not text"],
  [route("/help", { examples: ["I am stuck", ""] }), "examples must be a list"],
  [route("/a/[id]", { defaults: { slug: "x" } }), "has no [slug]"],
  [route("/a/[id]", { defaults: { id: 1 } }), "must be text"],
  [route("/a/[id]", { defaults: { id: "c" }, params: { id: z.enum(["a"]) } }), "defaults.id"],
  [route("/help#staff", { signIn: true }), "never reaches the server"],
  [route("/a/[id]/[id]"), "twice"],
  [route("/a/[id]", { params: { slug: z.string() } }), "has no [slug]"],
  [route("/a/[id]", { params: { id: "number" } }), "zod schema"],
  [route("/orders/:number/"), "duplicate path, used by entry 1"],
  [null, "must be {"],
])("refuses %j", (entry, cause) => {
  const check = () => checkRoutes([route("/orders/[id]"), entry], "ai/routes.ts");
  expect(check).toThrow(/^\[navai\] Correct ai\/routes.ts:\n {2}entry 2/);
  expect(check).toThrow(cause);
});

test("accepts any script, a query, a fragment and fields of the owner's own", () => {
  const list = ["/", "/設定", "/a b", "/help", "/help#faq", "/help?tab=2"].map((path) =>
    route(path, { icon: "star" }),
  );
  expect(checkRoutes(list)).toEqual(list);
});

test("warns of a shared synonym and of a page file with no entry", () => {
  const routes = [route("/a", { synonyms: ["Menú", "menu"] }), route("/b/:id", { name: "menu" })];
  expect(routeWarnings(routes, pagesAt("/b/[slug]", "/c", "/sign-in"))).toEqual([
    '[navai] "menu" is shared by /a and /b/:id.',
    expect.stringContaining("app/c/page.tsx has no entry"),
  ]);
});

test.each([
  ["/a/new", "/a/new"],
  ["/a/7", "/a/[id]"],
  ["/a/7/8", "/a/[...rest]"],
  ["/a", undefined],
  ["/menú", "/men%C3%BA"],
  ["/b", "/b/[[...rest]]"],
])("%s is served by the page file %s", (path, expected) => {
  const pages = pagesAt("/a/[...rest]", "/a/[id]", "/a/new", "/b/[[...rest]]", "/men%C3%BA");
  expect(fileFinder(pages)(path)?.path).toBe(expected);
});

test("the menu nests pages and leaves out what cannot be linked or opened", () => {
  const routes = [
    ...["/", "/a/b/c", "/a", "/a/[id]", "/staff/rota"].map((path) => route(path)),
    route("/hidden", { menu: false }),
    route("/staff", { signIn: true }),
  ];
  const open = [{ path: "/" }, { path: "/a", children: [{ path: "/a/b/c" }] }];
  expect(menuFor(null, routes)).toMatchObject(open);
  expect(menuFor({ id: "1", roles: [] }, routes)).toMatchObject([
    ...open,
    { path: "/staff", children: [{ path: "/staff/rota" }] },
  ]);
});

test("the menu links a route whose parameters the open page or a default supplies", () => {
  const language = { params: { locale: z.enum(["en", "es"]) }, defaults: { locale: "en" } };
  const routes = ["", "/p/[slug]", "/p/:slug/files", "/p/[slug]/files/[id]"].map((path) =>
    route(`/[locale]${path}`, language),
  );
  const links = (from) => menuFor(null, routes, { from });
  expect(links("/es/p/apollo/files/7")).toMatchObject([
    { path: "/es" },
    { path: "/es/p/apollo", children: [{ path: "/es/p/apollo/files", children: [] }] },
  ]);
  expect(links("/xx/p/apollo")).toMatchObject([{ path: "/en", children: [] }]);
});
