import { describe, expect, it } from "vitest";
import { checkRoutes, findSharedNames } from "@/lib/navai/pages";
import { findProject } from "@/package/init/project";
import { planRoutes } from "@/package/init/routes";
import { draftRoutes } from "@/package/init/routes/draft";
import { enterApp, PAGE, type Files } from "./app";

const pagesAt = (...folders: string[]) =>
  Object.fromEntries(folders.map((folder) => [`app/${folder}/page.tsx`, PAGE]));
const titled = (title: string) => `export const metadata = { title: ${JSON.stringify(title)} };`;
const redirect = (to: string) => `export default function Page() { redirect("${to}"); }`;

function draft(files: Files) {
  enterApp(files);
  const { routes, skipped } = draftRoutes(findProject());
  expect(findSharedNames(checkRoutes(routes))).toEqual([]);
  const names = routes.map(({ path, name, synonyms = [] }) => [path, [name, ...synonyms].join()]);
  return { routes, skipped, names: Object.fromEntries(names) };
}

describe("names from paths", () => {
  it.each([
    ["(site)", "/", "home"],
    ["[locale]", "/[locale]", "home"],
    ["[lang]/about-us", "/[lang]/about-us", "about us"],
    ["myAPIKeys", "/myAPIKeys", "my api keys"],
    ["products/[id]", "/products/[id]", "product"],
    ["categories/[slug]", "/categories/[slug]", "category"],
    ["addresses/[id]", "/addresses/[id]", "address"],
    ["users/[id]/edit", "/users/[id]/edit", "edit user"],
    ["users/edit/[userId]", "/users/edit/[userId]", "edit user"],
    ["projects/new", "/projects/new", "new project"],
    ["u/[username]", "/u/[username]", "username"],
    ["[org]/[project]", "/[org]/[project]", "project"],
    ["blog/[year]/[slug]", "/blog/[year]/[slug]", "blog"],
    ["products/[category]/[id]", "/products/[category]/[id]", "product"],
    ["[slug]", "/[slug]", "page"],
    ["sign-in/[[...sign-in]]", "/sign-in/[[...sign-in]]", "sign in"],
    ["men%C3%BA", "/men%C3%BA", "menú"],
    ["stats/@chart", "/stats", "stats"],
    ["request-callback", "/request-callback", "request callback"],
  ])("%s", (folder, path, name) => {
    expect(draft(pagesAt(folder)).names).toEqual({ [path]: name });
  });

  it("tells pages with one word apart", () => {
    const folders = ["settings", "admin/settings", "[org]/settings", "blog", "blog/[slug]"];
    expect(draft(pagesAt(...folders, "a/users/new", "b/users/new", "a-b", "a_b")).names).toEqual({
      "/settings": "settings",
      "/admin/settings": "admin settings",
      "/[org]/settings": "org settings",
      "/blog": "blog",
      "/blog/[slug]": "blog detail",
      "/a/users/new": "new a user",
      "/b/users/new": "new b user",
      "/a-b": "a b",
      "/a_b": "a b 2",
    });
  });

  it("lists no private, intercepting or second file for a path", () => {
    const folders = ["_old", "@modal/(.)photo", "@modal/[...all]", "@side/photo", "photo"];
    expect(draft(pagesAt(...folders)).names).toEqual({ "/photo": "photo" });
  });
});

it("takes names from titles, without the site's or the section's", () => {
  const { names, routes } = draft({
    "app/page.tsx": titled("Acme - Widgets for all"),
    "app/pricing/page.tsx": titled("Plans | Acme"),
    "app/board/page.tsx": titled("Admin : Task board"),
    "app/a/page.tsx": `const title = "Team"; export const metadata = { title: { absolute: title }, description: 'The "A"\\n team' } satisfies Metadata;`,
    "app/b/layout.tsx": titled("Billing"),
    "app/b/page.js": PAGE,
    "app/c/page.jsx": "export default () => <h1>\n  Q&amp;A\n</h1>;",
    "app/d/page.mdx": `export const metadata = {\n  title: "Terms",\n\n};\n\n# Other`,
    "app/e/page.mdx": "```sh\n# install\n```\r\n\r\n# Privacy\r\n",
    "app/login/page.tsx": "export default () => <h1>Welcome back</h1>;",
    "app/broken/page.tsx": "export default (",
    "app/loop/page.tsx": "const a = b, b = a; export const metadata = a;",
  });
  expect(names).toEqual({
    "/": "home",
    "/pricing": "plans,pricing",
    "/board": "task board,board",
    "/a": "team,a",
    "/b": "billing,b",
    "/c": "q and a,c",
    "/d": "terms,d",
    "/e": "privacy,e",
    "/login": "login",
    "/broken": "broken",
    "/loop": "loop",
  });
  expect(routes.find(({ path }) => path === "/a")?.description).toBe('The "A" team');
});

it("gives the name of a page that only redirects to its target", () => {
  const { names } = draft({
    ...pagesAt("panel/overview", "docs/[slug]"),
    "app/page.tsx": redirect("/panel"),
    "app/panel/page.tsx": redirect("/panel/overview"),
    "app/docs/page.tsx": redirect("/docs/intro"),
    "app/ping/page.tsx": redirect("/pong"),
    "app/pong/page.tsx": redirect("/ping"),
    "app/mine/page.tsx": 'export default () => { if (!user) redirect("/panel"); return <p />; };',
  });
  expect(names["/panel/overview"]).toBe("overview,home,panel");
  expect(Object.keys(names).join()).toBe("/docs,/docs/[slug],/mine,/panel/overview,/ping,/pong");
});

it("follows a language prefix, and gives it the app's default", () => {
  const { routes } = draft({
    ...pagesAt("[locale]"),
    "app/page.tsx": redirect("/de"),
    "app/[locale]/[...rest]/page.tsx": "export default function Rest() { notFound(); }",
    "i18n/routing.ts": "export default { locales: ['en', 'de'], defaultLocale: 'de' };",
  });
  expect(routes).toEqual([
    { name: "home", path: "/[locale]", description: "", defaults: { locale: "de" } },
  ]);
});

it("leaves out pages that act on being opened, and paths that the list cannot hold", () => {
  const folders = ["logout", "auth/sign-out", "sso-callback", "invite/[token]", "x/[a.b]"];
  const { routes, skipped } = draft(pagesAt(...folders));
  expect(routes).toEqual([]);
  expect(skipped).toHaveLength(folders.length);
});

it("finds the pages that a list lacks, without running it", () => {
  enterApp({
    ...pagesAt("orders/[id]", "product/new", "product/[id]", "logout", "[locale]/faq", "old", "x"),
    "ai/routes.ts": `throw new Error();
      const BASE = "/orders";
      export const NAVAI_ROUTE_ITEMS = [
        { name: "order", path: \`\${BASE}/:number\` },
        { name: "product", path: "/product/new" },
        entry("faq", "/faq"),
        { name: "why", path: "/x?tab=why" },
        // { name: "old", path: "/old" },
      ];`,
  });
  expect(planRoutes(findProject())).toEqual({
    notes: [
      'ai/routes.ts lacks 1 page. To paste:\n  { name: "product detail", path: "/product/[id]", description: "" },',
    ],
  });
});
