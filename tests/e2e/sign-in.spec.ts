import { createHash } from "node:crypto";
import AxeBuilder from "@axe-core/playwright";
import { OAuth2Server } from "oauth2-mock-server";
import { startApp } from "../support/app";
import { buildDir } from "../support/build";
import { expect, test as base } from "../support/test";

const provider = new OAuth2Server();
// Any page on another origin can stand in for the phone app.
const appReturnUrl = () => `${provider.issuer.url}/jwks`;

const test = base.extend({
  site: [
    async ({ loopback }, use) => {
      await provider.issuer.keys.generate("RS256");
      await provider.start(0, "localhost");
      const env = {
        ...loopback.env,
        NAVAI_ALLOW_GUESTS: "",
        AUTH_SECRET: "a secret for this test, and long enough",
        AUTH_OIDC_ISSUER: `${provider.issuer.url}/`,
        AUTH_OIDC_ID: "shop",
        AUTH_OIDC_SECRET: "shop-secret",
        AUTH_ALLOWED_EMAILS: "work.example",
        AUTH_ADMIN_EMAILS: "admin@work.example",
        AUTH_APP_REDIRECT_URLS: appReturnUrl(),
      };
      const site = await startApp({ dir: buildDir("fixture"), env });
      await use(site);
      await Promise.all([site.stop(), provider.stop()]);
    },
    { scope: "worker" },
  ],
  // Not "localhost", which is the one host name that `next start` gets right by itself.
  baseURL: ({ site }, use) => use(site.url.replace("//", "//shop.")),
});

async function signIn(page, email, { verified = true, inIdToken = true } = {}) {
  const claims = { sub: email, email, email_verified: verified };
  provider.service
    .removeAllListeners()
    .on("beforeTokenSigning", ({ payload }) =>
      Object.assign(payload, inIdToken ? claims : { sub: email }),
    )
    .on("beforeUserinfo", ({ body }) => Object.assign(body, inIdToken ? {} : claims));
  await page.getByRole("button", { name: "Continue with single sign-on" }).click();
}

const heading = (page) => page.getByRole("heading", { level: 1 });
const signOutButton = (page) => page.getByRole("button", { name: "Sign out" });
const link = (page, name) => page.getByRole("link", { name });

test("an admin signs in and returns to the guarded page", async ({ page }) => {
  await page.goto("/admin/users?sort=name");
  await expect(heading(page)).toHaveText("Sign in");
  await expect(page.getByRole("button", { name: /as an admin/ })).toBeHidden();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const guarded = page.waitForResponse(/\/admin\/users\?sort=name$/);
  await signIn(page, "admin@work.example", { inIdToken: false });
  expect((await guarded).headers()["cache-control"]).toBe("private, no-store");
  await expect(page).toHaveURL("/admin/users?sort=name");
  await expect(link(page, "reports")).toBeVisible();

  // The provider's id, so that signing in again does not renew the allowance.
  const { user } = await page.evaluate(async () => (await fetch("/navai/status")).json());
  expect(user.id).toBe("oidc:admin@work.example");
});

test("an unlisted or unverified address is turned away", async ({ page }) => {
  for (const [email, verified] of [
    ["guest@home.example", true],
    ["admin@work.example", false],
  ]) {
    await page.goto("/sign-in");
    await signIn(page, email, { verified });
    await expect(page.getByRole("alert").filter({ hasText: "may not sign in" })).toBeVisible();
    await expect(signOutButton(page)).toBeHidden();
  }
});

test("a member gets Realtime and no admin page, and signing out in another tab ends the call", async ({
  page,
  context,
  dock,
  realtime,
}) => {
  await page.goto("/inbox");
  await signIn(page, "member@work.example");
  await expect(page).toHaveURL("/inbox");
  await dock.start();
  const call = await realtime.nextCall();
  expect(call.session.instructions).toContain("/inbox");
  expect(call.session.instructions).not.toMatch(/\/admin|\/reports|open_vault/);
  expect(await call.callTool("navigate_to", { target: "/admin" })).toMatchObject({ ok: false });
  await expect(link(page, "reports")).toHaveCount(0);

  const other = await context.newPage();
  await other.goto("/admin");
  await expect(heading(other)).toHaveText("No access");
  await dock.expectStatus("connected");
  await signOutButton(other).click();
  await dock.expectStatus("idle");
  await expect(signOutButton(page)).toBeHidden();
});

test("a phone app gets a bearer token and calls the handlers with it", async ({
  page,
  realtime,
  site,
}) => {
  const code_verifier = "a-verifier-that-only-the-app-knows-0123456789";
  const code_challenge = createHash("sha256").update(code_verifier).digest("base64url");
  const open = (redirect_uri) =>
    page.goto(`/sign-in/app?${new URLSearchParams({ redirect_uri, code_challenge, state: "s1" })}`);

  await open("otherapp://signed-in");
  await expect(page.getByRole("alert").filter({ hasText: "redirect_uri" })).toBeVisible();

  await open(appReturnUrl());
  await signIn(page, "member@work.example");
  await page.getByRole("button", { name: "Continue to the app" }).click();
  await page.waitForURL(`${appReturnUrl()}?code=*&state=s1`);

  const post = (path, body, headers) => fetch(site.url + path, { method: "POST", body, headers });
  const code = new URL(page.url()).searchParams.get("code");
  const redeemed = await post("/api/app-token", new URLSearchParams({ code, code_verifier }));
  const bearer = { Authorization: `Bearer ${(await redeemed.json()).access_token}` };

  const me = await post("/navai/functions/execute", '{"function_name":"who_am_i"}', bearer);
  expect(await me.json()).toMatchObject({ result: { email: "member@work.example" } });
  expect((await post("/navai/realtime/client-secret")).status).toBe(401);
  expect((await post("/navai/realtime/client-secret", "{}", bearer)).status).toBe(200);
  expect(realtime.mints).toHaveLength(1);
});
