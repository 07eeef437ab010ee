import { once } from "node:events";
import { request as httpRequest } from "node:http";
import { text } from "node:stream/consumers";
import { freePort, runNext } from "../support/app";
import { buildDir } from "../support/build";
import { expect, test } from "../support/test";

/** Sends `path` as written, where fetch would tidy it, and follows redirects. */
async function visit(app, path, headers = {}) {
  const [response] = await once(httpRequest(app.url, { path, headers }).end(), "response");
  const { location } = response.headers;
  const body = await text(response);
  if (location) return visit(app, location.replace(app.url, ""), headers);
  return { path, status: response.statusCode, body };
}

test("a guest gets no guarded page, however it is asked for", async ({ app }) => {
  const forms = [
    {},
    { RSC: "1" },
    { RSC: "1", "Next-Router-Prefetch": "1", "Next-Router-Segment-Prefetch": "/_tree" },
  ];
  const paths = ["/admin", "/admin/", "/admin/users", "/admin/audit", "/reports", "/inbox"];
  const spellings = ["/%61dmin", "//admin", "/admin//users", "/admin%2Fusers", "/help/../admin"];
  const data = ["/admin.rsc", "/reports.segments/_tree.segment.rsc"];
  for (const headers of forms) {
    for (const path of [...paths, ...spellings, ...data]) {
      expect((await visit(app, path, headers)).path, path).toMatch(/^\/sign-in\?/);
    }
  }
  expect((await visit(app, "/admin")).body).toContain("Sign-in is off");
  expect((await visit(app, "/administration")).status).toBe(404);
  expect((await visit(app, "/%E0%A4%A")).status).toBe(400);
  expect((await visit(app, "/sitemap.xml")).body).not.toMatch(/admin|reports|inbox/);
});

test("with no settings, pages are static and protected, and nothing fails", async ({
  page,
  app,
}) => {
  const failures = [];
  page.on("response", (response) => response.status() >= 400 && failures.push(response.url()));
  page.on("console", (message) => message.type() === "error" && failures.push(message.text()));
  const logged = app.output().length;

  const status = page.waitForResponse("/navai/status");
  const headers = (await page.goto("/help")).headers();
  expect(await (await status).json()).toEqual({ user: null, realtime: "no-key", canSignIn: false });
  await page.waitForLoadState("networkidle");

  expect(headers["cache-control"]).toContain("s-maxage");
  expect(headers["permissions-policy"]).toContain("microphone=(self)");
  expect(headers["content-security-policy"]).toContain("frame-ancestors 'none'");
  expect(headers["content-security-policy"]).not.toContain("'unsafe-eval'");
  expect(failures).toEqual([]);

  const form = { provider: "development:admin" };
  await page.request.post("/api/sign-in", { form });
  expect((await page.request.post("/api/auth/callback/development", { form })).status()).toBe(404);
  expect(await page.context().cookies()).toEqual([]);
  expect(app.output().slice(logged)).toBe("");
});

test("a guest is shown only public functions, and a helper is no function", async ({ request }) => {
  const { items, warnings } = await (await request.get("/navai/functions")).json();
  expect(warnings).toEqual([]);
  expect(items.find(({ name }) => name === "check_stock").source).toBe(
    "ai/functions/server/typed.ts#checkStock",
  );
  const statusOf = async (function_name) =>
    (await request.post("/navai/functions/execute", { data: { function_name } })).status();
  expect(items.map(({ name }) => name)).not.toContain("who_am_i");
  expect(await statusOf("who_am_i")).toBe(401);
  expect(await statusOf("combination")).toBe(404);
});

test("an oversized body is refused while it is still being sent", async ({ app }) => {
  const request = httpRequest(`${app.url}/navai/functions/execute`, { method: "POST" });
  request.write("x".repeat(70_000));
  const [response] = await once(request, "response");
  expect(response.statusCode).toBe(413);
  request.destroy();
});

test("a wrong setting stops the server from starting", async () => {
  const args = ["start", "-H", "localhost", "-p", `${await freePort()}`];
  const { exited, output } = runNext(buildDir("fixture"), args, { OPENAI_REALTIME_VOICE: "nova" });
  expect((await exited)[0]).toBe(1);
  expect(output()).toContain('OPENAI_REALTIME_VOICE is "nova". It must be one of alloy');
});
