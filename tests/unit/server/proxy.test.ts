import { unstable_doesMiddlewareMatch as matches } from "next/experimental/testing/server";
import { NextRequest } from "next/server";
import { afterEach, expect, test, vi } from "vitest";
import { MODEL_FILES } from "@/lib/pages/open-files";
import { findPageFiles } from "@/lib/pages/page-files";
import { closeUnlisted, routeWarnings } from "@/lib/pages/warnings";

const routes = vi.hoisted(() => [
  { name: "home", path: "/", description: "" },
  { name: "board", path: "/:team/board", description: "", signIn: true },
  { name: "wall", path: "/:owner/:project/wall", description: "", signIn: true },
  { name: "shared board", path: "/shared/board", description: "" },
]);
vi.mock("@/lib/routes", () => ({ routes }));

afterEach(() => vi.unstubAllEnvs());

/** The status that a guest gets. 200 means that the request goes on to the page. */
async function statusOf(path, headers = {}) {
  vi.resetModules();
  const { config, proxy } = await import("@/proxy");
  const url = `http://localhost${path}`;
  return matches({ config, url }) ? (await proxy(new NextRequest(url, { headers }))).status : 200;
}

test.each([
  "/red/board",
  "/navai/board",
  "/red.segments/board",
  "/sign-in.segments/board",
  "/_next/static/wall",
  "/models/v3/wall",
])("a guard holds whatever its parameters spell: %s", async (path) =>
  expect(await statusOf(path)).toBe(307),
);

test("the proxy skips each speech model file, and no address beside one", async () => {
  const { config } = await import("@/proxy");
  const runs = (path) => matches({ config, url: `http://localhost${path}` });
  expect(MODEL_FILES.filter(runs)).toEqual([]);
  const beside = MODEL_FILES.flatMap((path) => [`${path}/a`, `${path}x`, path.replace(/\d/, "0")]);
  expect(beside.filter(runs)).toEqual(beside);
});

test("a listed page with no file is closed when a guarded file would answer for it", async () => {
  expect(await statusOf("/shared/board")).toBe(200);
  vi.stubEnv("BUILD_SERVED_PATHS", JSON.stringify([{ path: "/[team]/board" }]));
  expect(await statusOf("/shared/board")).toBe(307);
});

test("a malformed token is a guest's", async () => {
  vi.stubEnv("AUTH_SECRET", "s".repeat(32));
  expect(await statusOf("/red/board", { authorization: "Bearer %" })).toBe(307);
});

test("when the chosen routes file fails, pages that the default list lacks are closed", async () => {
  const pages = ["/", "/sign-in", "/payroll", "/wiki/[[...page]]"].map((path) => ({
    file: `app${path}/page.tsx`,
    path,
  }));
  expect(await statusOf("/payroll")).toBe(200);
  vi.stubEnv("BUILD_CLOSED_PAGES", JSON.stringify(closeUnlisted(routes, pages)));
  for (const path of ["/payroll", "/%70ayroll", "/wiki", "/wiki/a/b"]) {
    expect(await statusOf(path), path).toBe(503);
  }
  for (const path of ["/", "/sign-in"]) expect(await statusOf(path), path).toBe(200);
});

test("the sign-in pages need no entry", () => {
  const pages = findPageFiles().filter(({ path }) => path.startsWith("/sign-in"));
  expect(routeWarnings([], pages)).toEqual([]);
});

test("a guest cannot claim to be on a guarded page, whose folder may intercept the request", async () => {
  expect(await statusOf("/", { "next-url": "/red/board" })).toBe(403);
  expect(await statusOf("/", { "next-url": "/shared/board" })).toBe(200);
  expect(await statusOf("/", { "next-url": "/navai/starter/static/red/board" })).toBe(403);
});
