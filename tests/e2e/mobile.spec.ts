import { createHash } from "node:crypto";
import { buildSync } from "esbuild";
import { encode } from "next-auth/jwt";
import { ROOT } from "../support/app";
import { expect, test } from "../support/test";

const AUTH_SECRET = "a secret for this test, and long enough";
const redirect_uri = "myapp://signed-in";

test.use({
  withKey: true,
  appEnv: { NAVAI_ALLOW_GUESTS: "", AUTH_SECRET, AUTH_APP_REDIRECT_URLS: redirect_uri },
  bypassCSP: true,
});

async function openPhoneApp(page, token) {
  const { outputFiles } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: ["tests/support/phone-app.tsx"],
    jsx: "automatic",
    bundle: true,
    write: false,
  });
  await page.goto("/navai/status");
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate((token) => window.render(token), token);
  return {
    status: page.getByRole("status"),
    screens: page.getByRole("heading"),
    press: (name) => page.getByRole("button", { name }).click(),
  };
}

/** The flow in docs/security.md, from a browser that is signed in. The page gets no cookie. */
async function fetchToken(app) {
  const salt = "authjs.session-token";
  const token = { sub: "member", email: "member@work.example" };
  const cookie = `${salt}=${await encode({ salt, secret: AUTH_SECRET, token })}`;
  const code_verifier = "a-verifier-that-only-the-app-knows-0123456789";
  const code_challenge = createHash("sha256").update(code_verifier).digest("base64url");
  const post = (path, fields, headers) =>
    fetch(app.url + path, {
      method: "POST",
      body: new URLSearchParams(fields),
      headers,
      redirect: "manual",
    });

  const approval = { redirect_uri, code_challenge };
  const approved = await post("/api/app-code", approval, { cookie, origin: app.url });
  const code = new URL(approved.headers.get("location")).searchParams.get("code");
  return (await (await post("/api/app-token", { code, code_verifier })).json()).access_token;
}

test("a phone app calls, navigates, runs and confirms functions, and reconnects", async ({
  page,
  app,
  realtime,
  microphone,
  resources,
}) => {
  microphone.willHear("i-was-at-home-all-day", "i-was-at-home-all-day");
  const { status, screens, press } = await openPhoneApp(page);
  await press("Start");
  await expect(status).toHaveText("sign_in_required");
  await resources.expectNoneOpened();

  await page.evaluate((token) => window.render(token), await fetchToken(app));
  await press("Start");
  await expect(status).toHaveText("connected");
  const call = await realtime.nextCall();
  await expect.poll(() => call.speechMs).toBeGreaterThan(200);

  // The service announces each call in several events.
  const order = { target: "order", params: { id: "42" } };
  expect(await call.callTool("navigate_to", order)).toEqual({ ok: true, path: "/orders/42" });
  await expect(screens).toHaveText("/ /orders/42");
  await expect.poll(() => call.sent("response.create").length).toBe(1);
  expect((await call.callTool("who_am_i")).result).toEqual({ email: "member@work.example" });

  const apollo = await call.callTool("navigate_to", { target: "Apollo" });
  expect(apollo).toEqual({ ok: true, path: "/projects/apollo", name: "Apollo" });
  await call.callTool("go_back");

  const shipped = async (call) => (await call.callTool("count_parcels")).result.shipped;
  const before = await shipped(call);
  const shipping = call.callTool("ship_parcel", { payload: { city: "Oslo" } });
  await press("Ship a parcel to Oslo?");
  expect(await shipping).toMatchObject({ ok: true });

  await press("Mute");
  call.closeChannel();
  const second = await realtime.nextCall();
  await expect(status).toHaveText("connected");
  expect(await shipped(second)).toBe(before + 1);
  expect(JSON.stringify(second.items)).toContain("Shipped to Oslo.");
  await second.callTool("go_back");
  await expect(screens).toHaveText("/");
  await expect.poll(() => second.audio.length).toBeGreaterThan(50);
  expect(second.speechMs).toBe(0);
  expect(await resources.live()).toMatchObject({ tracks: 1, peers: 1 });

  await page.evaluate(() => window.unmount());
  await resources.expectNoneLive();
});

test("stopping while connecting, and a refused configuration, release the microphone", async ({
  page,
  app,
  realtime,
  resources,
}) => {
  const { status, press } = await openPhoneApp(page, await fetchToken(app));
  realtime.faults.calls = "hang";
  await press("Start");
  await expect.poll(() => realtime.requests).toContain("POST /v1/realtime/calls");
  expect(await resources.live()).toMatchObject({ tracks: 1, peers: 1 });
  await press("Stop");
  await expect(status).toHaveText("idle");
  await resources.expectNoneLive();

  realtime.faults = { config: "refuse" };
  await press("Start");
  await expect(status).toHaveText("config_refused");
  await resources.expectNoneLive();
});
