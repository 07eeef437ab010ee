import { createHash } from "node:crypto";
import { encode } from "next-auth/jwt";
import { afterEach, expect, test, vi } from "vitest";
import { localPath } from "@/lib/auth/form";

const AUTH_SECRET = "s".repeat(32);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

async function startWith(variables) {
  vi.resetModules();
  const all = { NODE_ENV: "production", AUTH_SECRET, ...variables };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
  return {
    ...(await import("@/lib/auth/user")),
    ...(await import("@/lib/auth/providers")),
    ...(await import("@/lib/auth/app-token")),
  };
}

async function withCookie(token, { salt = "authjs.session-token", ...options } = {}) {
  const value = await encode({ token, salt, secret: AUTH_SECRET, ...options });
  return { headers: new Headers({ cookie: `${salt}=${value}` }) };
}

const withBearer = (token) => ({ headers: new Headers({ authorization: `Bearer ${token}` }) });

test.each([
  ["Ana@Work.example", ["admin"]],
  ["bo@work.example", []],
  ["kim@home.example", []],
  ["bo@home.example", undefined],
  ["bo@network.example", undefined],
  ["bo@sub.work.example", undefined],
  ["bo@work.example.other.example", undefined],
  [undefined, undefined],
])("the lists give %s the roles %j", async (email, roles) => {
  const { getUser } = await startWith({
    AUTH_ALLOWED_EMAILS: "work.example, kim@home.example",
    AUTH_ADMIN_EMAILS: "ana@work.example",
  });
  expect((await getUser(await withCookie({ sub: "oidc:1", email })))?.roles).toEqual(roles);
});

test("reads the https cookie, and nothing expired, foreign or malformed", async () => {
  const { getUser } = await startWith({});
  const token = { sub: "oidc:1" };
  const secure = await withCookie(token, { salt: "__Secure-authjs.session-token" });
  expect(await getUser(secure)).toMatchObject({ id: "oidc:1" });
  expect(await getUser(await withCookie(token, { maxAge: -60 }))).toBeNull();
  expect(await getUser(await withCookie(token, { secret: "another" }))).toBeNull();
  expect(await getUser(withBearer("%junk"))).toBeNull();
});

test("the development accounts do not exist in production, even with the same secret", async () => {
  const request = await withCookie({ sub: "development:admin" });
  const development = await startWith({ NODE_ENV: "development" });
  expect(await development.getUser(request)).toMatchObject({ roles: ["admin"] });
  const production = await startWith({});
  expect(await production.getUser(request)).toBeNull();
  expect(production.providers).toEqual([]);
});

test("production with no secret has sign-in off", async () => {
  const github = { AUTH_GITHUB_ID: "id", AUTH_GITHUB_SECRET: "secret" };
  expect(await startWith(github)).toMatchObject({ canSignIn: true });
  expect(await startWith({ ...github, AUTH_SECRET: "" })).toMatchObject({
    canSignIn: false,
    secret: "",
  });
});

test.each([true, false])("GitHub's address counts only if verified (%s)", async (verified) => {
  const { github } = await startWith({});
  const emails = [{ email: "ana@work.example", primary: true, verified }];
  vi.spyOn(globalThis, "fetch").mockResolvedValue(Response.json(emails));
  const user = await github().options.profile(
    { id: 7, login: "ana", email: "boss@work.example" },
    {},
  );
  expect(user).toEqual({ id: "7", name: "ana", email: verified ? "ana@work.example" : undefined });
});

test("an app's code needs its verifier, lasts a minute and is no token itself", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { approveApp, redeemCode, getUser } = await startWith({});
  const code_challenge = createHash("sha256").update("verifier").digest("base64url");
  const back = await approveApp({ id: "oidc:1" }, { redirect_uri: "myapp://in", code_challenge });
  const code = new URL(back).searchParams.get("code");

  expect(await getUser(withBearer(code))).toBeNull();
  expect(await redeemCode(code, "guess")).toBeUndefined();
  const { access_token } = await redeemCode(code, "verifier");
  expect(await getUser(withBearer(access_token))).toMatchObject({ id: "oidc:1" });
  vi.advanceTimersByTime(90_000);
  expect(await redeemCode(code, "verifier")).toBeUndefined();
});

test("signing in leads only to this site's pages", () => {
  expect(localPath("/orders/4?tab=1")).toBe("/orders/4?tab=1");
  const outside = [
    "https://a.example",
    "//a.example",
    "/\\a.example",
    "/.//a.example",
    "/\t/a.example",
  ];
  for (const target of [...outside, "javascript:1", "http://", ["/a"], null]) {
    expect(localPath(target)).toBe("/");
  }
});

test.each([true, false])("Google's address counts only if verified (%s)", async (verified) => {
  const { providers, canSignIn } = await startWith({
    AUTH_GOOGLE_ID: "i",
    AUTH_GOOGLE_SECRET: "s",
  });
  expect([canSignIn, providers.map(({ id }) => id)]).toEqual([true, ["google"]]);
  const claims = { sub: "7", name: "Ana", email: "ana@work.example", email_verified: verified };
  expect(providers[0].options.profile(claims)).toEqual({
    id: "7",
    name: "Ana",
    email: verified ? claims.email : undefined,
  });
});
