import { expect, test } from "vitest";
import { envWarnings, routeWarnings } from "@/package/warnings";
import { enterApp, PAGE, write } from "../init/app";

const HANDLERS = "app/navai/[...path]/route.ts";
const KEY = { OPENAI_API_KEY: "sk-test" };

test("the app's own variables are neither checked nor warned about", () => {
  enterApp();
  const own = { AUTH_SECRET: "short", NEXTAUTH_URL: "my shop", AUTH_APPLE_ID: "a", REDIS_URL: "?" };
  expect(envWarnings({ ...own, NAVAI_ROUTES_FILE: "nav.json" })).toEqual([]);
  expect(envWarnings({ NAVAI_ALLOW_GUEST: "1" }).join()).toContain("nearest is NAVAI_ALLOW_GUESTS");
});

test("a key needs someone who may use it, and on Vercel a shared limiter", () => {
  enterApp({ [HANDLERS]: "createRouteHandlers({ routes /* until you give getUser */ });" });
  expect(envWarnings(KEY).join()).toContain(`Give getUser in ${HANDLERS}`);
  expect(envWarnings({ ...KEY, NAVAI_ALLOW_GUESTS: "true" })).toEqual([]);

  write({ [HANDLERS]: "createRouteHandlers({ routes, getUser });" });
  expect(envWarnings(KEY)).toEqual([]);
  expect(envWarnings({ ...KEY, VERCEL: "1" }).join()).toContain("gives no limiter");
});

test("only a page that nobody chose to leave out is asked for", () => {
  const pages = ["built", "hidden", "logout", "new"].map((name) => [`app/${name}/page.tsx`, PAGE]);
  enterApp({ ...Object.fromEntries(pages), "ai/routes.ts": '// { path: "/hidden" }' });
  const routes = [{ name: "built", path: "/built", description: "" }];
  expect(routeWarnings({ file: "ai/routes.ts", routes })).toEqual([
    "app/new/page.tsx has no entry, so no voice target.",
    expect.stringContaining("init"),
  ]);
});
