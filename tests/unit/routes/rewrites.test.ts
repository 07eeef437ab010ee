import {
  getRewrittenUrl,
  unstable_getResponseFromNextConfig as answerFor,
} from "next/experimental/testing/server";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { DATA_REDIRECT, starterRewrites } from "@/lib/pages/rewrites";

const routes = vi.hoisted(() => []);
vi.mock("@/lib/routes", () => ({ routes }));

const route = (path, params?) => ({ name: path, path, description: "", params });
routes.push(
  route("/[locale]/[page]", { locale: z.enum(["en", "es"]) }),
  route("/[locale]/help", { locale: z.enum(["en", "es"]) }),
  ...["/", "/built", "/r&d (v1.0)", "/guía", "/faq#top", "/docs/[[...rest]]"].map((p) => route(p)),
  route("https://example.com/a/b/c"),
);

async function rewritten(address, headers = {}, list = routes) {
  const rewrites = async () => ({
    beforeFiles: [],
    ...starterRewrites(list, [{ path: "/built" }]),
  });
  const url = `http://localhost${address}`;
  const target = getRewrittenUrl(await answerFor({ url, headers, nextConfig: { rewrites } }));
  return target ? new URL(target).pathname : undefined;
}

test.each([
  ["/", "static"],
  ["/r&d%20(v1.0)", "static"],
  ["/r%26d%20%28v1.0%29", "static"],
  ["/gu%C3%ADa", "static"],
  ["/faq", "static"],
  ["/es/help", "static"],
  ["/es/other", "dynamic"],
  ["/docs", "static"],
  ["/docs/a/b/c", "dynamic"],
  ["/r&d%20(v1x0)", undefined],
  ["/built", undefined],
  ["/a/b/c", undefined],
])("%s is sent to the starter page that is %s", async (address, kind) => {
  expect(await rewritten(address)).toBe(
    kind && `/navai/starter/${kind}${address.replace(/\/$/, "")}`,
  );
});

test.each([
  ["/es/other.rsc", "/es/other"],
  ["/es/other.segments/_tree.segment.rsc", "/es/other"],
  ["/docs.rsc", "/docs"],
  ["/docs/a/b.rsc", "/docs/a/b"],
  ["/index.rsc", ""],
])("Vercel's name for data, %s, loses its suffix", async (address, page) => {
  const list = page.startsWith("/es") ? routes.slice(0, 1) : routes.slice(2);
  expect(await rewritten(address, { rsc: "1" }, list)).toBe(`/navai/starter/dynamic${page}`);
});

test("a long list takes few rewrites, each short enough for Next.js", async () => {
  const list = Array.from({ length: 3000 }, (_, n) => route(`/topics/number-${n}`));
  const all = Object.values(starterRewrites(list, [])).flat();
  expect(all.length).toBeLessThan(100);
  expect(Math.max(...all.map(({ source }) => source.length))).toBeLessThan(3000);
  expect(await rewritten("/topics/number-2999", {}, list)).toContain("static/topics/number-2999");
});

test("a dynamic file that fits leaves no prerendered starter page before it", () => {
  expect(starterRewrites([route("/api/docs")], [{ path: "/api/[...all]" }]).afterFiles).toEqual([]);
});

test.each([
  ["/orders/new.rsc?a=1", "http://localhost/orders/new?a=1"],
  ["/.rsc", "http://localhost/"],
  ["/orders/new", null],
  ["/a.rsc/b", null],
])("%s is redirected to %s", async (address, location) => {
  const nextConfig = { redirects: async () => [DATA_REDIRECT] };
  const answer = await answerFor({ url: `http://localhost${address}`, nextConfig });
  expect(answer.headers.get("location")).toBe(location);
});

test("a failed schema refuses an address, unless an unlisted file fits it more closely", async () => {
  const files = [{ path: "/[locale]/[page]" }, { path: "/blog/[slug]" }];
  const { isRefused } = await import("@/lib/pages/refused");
  const verdicts = await Promise.all(
    ["/es/a", "/fr/a", "/blog/a"].map((at) => isRefused(at, files)),
  );
  expect(verdicts).toEqual([false, true, false]);
});
