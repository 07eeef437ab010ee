// The index and the guards against Next.js itself, on generated trees of folders in one build.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { gateFor, routeAt } from "../../lib/navai/pages";
import { findServedPaths } from "../../lib/pages/page-files";
import { runNext, startApp } from "../support/app";
import { buildDir } from "../support/build";
import { expect, test } from "../support/test";

const SEED = 1;
const TREES = 10;
const NAMES = ["a", "b"];

type Folder = { path: string; file: boolean; listed: boolean; guarded: boolean; fixed?: boolean };

const often = fc.constantFrom(true, true, true, false);
const folder = fc.record({
  steps: fc.array(fc.constantFrom(...NAMES, "param"), { minLength: 1, maxLength: 3 }),
  end: fc.constantFrom("", "", "", "/[...rest]", "/[[...rest]]"),
  file: often,
  listed: often,
  guarded: often.map((value) => !value),
});

function generate(): Folder[] {
  const tree = fc.array(folder, { minLength: 8, maxLength: 8 });
  return fc.sample(tree, { seed: SEED, numRuns: TREES, unbiased: true }).flatMap((folders, n) => {
    // Next.js refuses two kinds of catch-all in a folder, and an optional one beside a page.
    const byStart = new Map<string, Folder>();
    for (const { steps, end, ...rest } of folders) {
      const start = steps.map((step, at) => (step === "param" ? `[p${at}]` : step)).join("/");
      byStart.set(start, { path: `/t${n}/${start}${end}`, ...rest });
    }
    return [...byStart.values()];
  });
}

const open = { file: true, listed: true, guarded: false };
const guarded = { ...open, guarded: true };

/** Trees that chance seldom gives. `fixed` is a page with `dynamicParams = false`. */
const CHOSEN: Folder[] = [
  { path: "/wider/[p]/b", ...guarded },
  { path: "/wider/[p]/b/a", ...open, listed: false },
  { path: "/wider/a/[q]", ...open },
  { path: "/unbuilt/[p]", ...guarded },
  { path: "/unbuilt/a", ...open, file: false },
  { path: "/built/[p]", ...guarded },
  { path: "/built/a", ...open },
  { path: "/fixed/[p]/b", ...guarded },
  { path: "/fixed/a/[q]", ...open, fixed: true },
  { path: "/slot/a", ...open },
  { path: "/slot/b", ...open, file: false },
];

const folders = [...generate(), ...CHOSEN];
const routes = folders
  .filter(({ listed, guarded }) => listed || guarded)
  .map(({ path, guarded }) => ({ name: path, path, description: "", signIn: guarded }));
const isGuarded = (page: string) =>
  folders.some(({ path, guarded }) => guarded && `${page}/`.startsWith(`${path}/`));

function tails(depth: number, names = [...NAMES, "x"]): string[] {
  if (!depth) return [""];
  return ["", ...names.flatMap((name) => tails(depth - 1, names).map((end) => `/${name}${end}`))];
}

const FIXED = `export const dynamicParams = false;
export const generateStaticParams = () => [{ q: "a" }];`;

/** The fixture's own proxy and rewrites, over pages that say only which folder they are in. */
function writeApp(dir: string) {
  const from = buildDir("fixture");
  const filter = (source: string) =>
    ![".next", "public", "app"].includes(path.relative(from, source));
  rmSync(dir, { recursive: true, force: true });
  cpSync(from, dir, { recursive: true, filter });
  cpSync(path.join(from, "app/navai/starter"), path.join(dir, "app/navai/starter"), {
    recursive: true,
  });
  const write = (file: string, text: string) => {
    mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    writeFileSync(path.join(dir, file), text);
  };
  write("app/layout.tsx", "export default ({ children }) => <html><body>{children}</body></html>;");
  write(
    "components/shell/starter-page.tsx",
    "export const StarterPage = () => 'served by starter;';",
  );
  write("ai/routes.ts", `export const NAVAI_ROUTE_ITEMS = ${JSON.stringify(routes)};`);
  for (const [at, { path: page, fixed }] of folders.filter(({ file }) => file).entries()) {
    const grouped =
      at % 3 || page.startsWith("/slot") ? page : page.replace(/^\/\w+/, "$&/(group)");
    const source = `export default () => "served by ${page};";`;
    write(`app${grouped}/page.tsx`, `${fixed ? FIXED : ""}\n${source}`);
  }
  // The usual way to close a modal, which gives no address a page.
  write("app/slot/layout.tsx", "export default ({ children }) => children;");
  for (const file of ["default.tsx", "[...all]/page.tsx"]) {
    write(`app/slot/@modal/${file}`, "export default () => null;");
  }
  // A visitor who passes every guard shows which page Next.js picks.
  write(
    "lib/auth/user.ts",
    `export const getUser = async ({ headers }) => headers.has("member") ? { id: "1", roles: [] } : null;`,
  );
}

test("the index picks the page that Next.js does, and no guarded one reaches a guest", async () => {
  test.setTimeout(600_000);
  const dir = `${buildDir("fixture")}-trees`;
  writeApp(dir);
  const build = runNext(dir, ["build"]);
  expect((await build.exited)[0], build.output()).toBe(0);

  const files = findServedPaths(dir);
  const [byList, byFiles] = [gateFor(null, routes), gateFor(null, routes, files)];
  const app = await startApp({ dir });
  async function pageAt(address: string, headers = {}) {
    const response = await fetch(app.url + address, { headers, redirect: "manual" });
    const text = await response.text();
    const next = response.headers.get("location")?.replace(app.url, "");
    if (next) return next.startsWith("/sign-in") ? "sign-in" : pageAt(next, headers);
    return response.ok ? /served by (\S+);/.exec(text)?.[1] : undefined;
  }

  const wrong: string[] = [];
  const seen = { guarded: 0, escaped: 0, starter: 0 };
  async function check(address: string, isPlain: boolean) {
    const [page, guests] = await Promise.all([pageAt(address, { member: "1" }), pageAt(address)]);
    const fault = (what: string) => wrong.push(`${address}, served by ${page}: ${what}`);
    if (page && isGuarded(page)) {
      seen.guarded++;
      if (guests !== "sign-in") fault("a guest gets it");
    }
    if (!isPlain) return;

    const [file, entry] = [routeAt(address, files)?.route, routeAt(address, routes)?.route];
    const expected = file?.path ?? (entry && "starter");
    if (page !== expected && !file?.partial) fault(`the index says ${expected}`);
    if (byFiles(address) !== (guests !== "sign-in")) fault("the proxy and the gate differ");
    if (page === "starter") seen.starter++;
    if (page !== entry?.path || !page) return;
    // Where the list names the page that is served, it is enough.
    if (isGuarded(page) && byList(address)) fault("the list alone opens it");
    const above = (path: string) => routeAt(address, [{ path: `${path}/[[...under]]` }]);
    if (guests === page && routes.some(({ path, signIn }) => signIn && above(path))) seen.escaped++;
  }

  try {
    for (const tree of new Set(folders.map(({ path }) => path.split("/")[1]))) {
      const deep = ["/a/a/a/a", "/a/b/x/b", "/b/a/b/x", "/x/x/x/x"];
      for (const tail of [...tails(3), ...deep]) await check(`/${tree}${tail}`, true);
      for (const tail of tails(2, ["a", "%61", "b"]).filter((each) => each.includes("%"))) {
        await check(`/${tree}${tail}`, false);
      }
      for (const tail of [
        "/A",
        "/A/b",
        "/.rsc",
        "/a.rsc",
        "/a.rsc.rsc",
        "/a.RSC",
        "/a/b.rsc",
        "/a.segments/b",
      ]) {
        await check(`/${tree}${tail}`, false);
      }
    }
  } finally {
    await app.stop();
  }
  expect(wrong).toEqual([]);
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(5);
});
