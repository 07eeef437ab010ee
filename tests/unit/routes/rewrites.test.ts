import {
  getRewrittenUrl,
  unstable_getResponseFromNextConfig as answerFor,
} from "next/experimental/testing/server";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { starterRewrites } from "@/lib/pages/rewrites";

const routes = vi.hoisted(() => []);
vi.mock("@/lib/routes", () => ({ routes }));

const route = (path, params?) => ({ name: path, path, description: "", params });
routes.push(
  route("/[locale]/[page]", { locale: z.enum(["en", "es"]) }),
  route("/[locale]/help", { locale: z.enum(["en", "es"]) }),
  ...["/", "/built", "/r&d (v1.0)", "/guía", "/faq#top", "/docs/[[...rest]]"].map((p) => route(p)),
  route("https://example.com/a/b/c"),
);

test.each([
  ["/", "static"],
  ["/r&d%20(v1.0)", "static"],
  ["/r%26d%20%28v1.0%29", "static"],
  ["/gu%C3%ADa", "static"],
  ["/faq", "static"],
  ["/es/help", "static"],
  ["/es/other", "dynamic"],
  ["/docs", "dynamic"],
  ["/docs/a/b/c", "dynamic"],
  ["/r&d%20(v1x0)", undefined],
  ["/built", undefined],
  ["/a/b/c", undefined],
])("%s is sent to the starter page that is %s", async (address, kind) => {
  const rewrites = async () => starterRewrites(routes, [{ file: "", path: "/built" }]);
  const answer = await answerFor({ url: `http://localhost${address}`, nextConfig: { rewrites } });
  expect(getRewrittenUrl(answer) ?? undefined).toBe(
    kind && `http://localhost/navai/starter/${kind}${address.replace(/\/$/, "")}`,
  );
});

test("a failed schema refuses an address, unless an unlisted file fits it more closely", async () => {
  vi.stubEnv("BUILD_DYNAMIC_PATHS", JSON.stringify(["/[locale]/[page]", "/blog/[slug]"]));
  const { isRefused } = await import("@/lib/pages/refused");
  const verdicts = await Promise.all(["/es/a", "/fr/a", "/blog/a"].map(isRefused));
  expect(verdicts).toEqual([false, true, false]);
  vi.unstubAllEnvs();
});
