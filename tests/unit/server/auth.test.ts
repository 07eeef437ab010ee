import { createHash } from "node:crypto";
import { encode } from "next-auth/jwt";
import { afterEach, describe, expect, test, vi } from "vitest";
import { localPath } from "@/lib/auth/form";

// Hands back the options, so that a test can call the callbacks as next-auth does.
vi.mock("next-auth", () => ({ default: (options) => ({ handlers: options }) }));
vi.mock("server-only", () => ({}));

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

describe("a domain on the lists", () => {
  const lists = {
    AUTH_ALLOWED_EMAILS: "work.example, gmail.com, kim@home.example, lee@work.example",
    AUTH_ADMIN_EMAILS: "work.example",
  };
  const oidc = (issuer) => ({ AUTH_OIDC_ISSUER: issuer, AUTH_OIDC_ID: "i", AUTH_OIDC_SECRET: "s" });

  /** The user's roles, on which sign-in, the cookie and a phone app's token must agree. */
  async function signInWith(provider, profile, variables) {
    const { getUser, approveApp, redeemCode } = await startWith({ ...lists, ...variables });
    const { callbacks } = (await import("@/lib/auth/next-auth")).handlers;
    const account = { provider, providerAccountId: "7" };
    const answer = { user: { email: profile.email }, account, profile };
    const renewed = callbacks.jwt({ token: callbacks.jwt(answer) });
    const user = await getUser(await withCookie(renewed));
    expect(callbacks.signIn(answer)).toBe(!!user);
    if (!user) return undefined;

    const code_challenge = createHash("sha256").update("verifier").digest("base64url");
    const back = await approveApp(user, { redirect_uri: "myapp://in", code_challenge });
    const { access_token } = await redeemCode(new URL(back).searchParams.get("code"), "verifier");
    expect(await getUser(withBearer(access_token))).toEqual(user);
    return user.roles;
  }

  describe.each([
    ["google", {}],
    ["oidc", oidc("https://accounts.google.com")],
    ["oidc", oidc("https://accounts.google.com/")],
  ])("with Google as %s %j", (provider, variables) => {
    test.each([
      ["ana@work.example", "work.example", ["admin"]],
      ["ana@work.example", "Work.Example", ["admin"]],
      ["ana@work.example", undefined, undefined],
      ["ana@work.example", "other.example", undefined],
      ["ana@other.example", "work.example", undefined],
      ["lee@work.example", undefined, []],
      ["kim@home.example", undefined, []],
      ["bo@gmail.com", undefined, []],
    ])("%s with the hd %s has the roles %j", async (email, hd, roles) => {
      expect(await signInWith(provider, { email, hd }, variables)).toEqual(roles);
    });
  });

  test.each([
    ["github", oidc("https://accounts.google.com")],
    ["oidc", oidc("https://login.work.example")],
  ])("needs no hd from %s", async (provider, variables) => {
    const roles = await signInWith(provider, { email: "ana@work.example" }, variables);
    expect(roles).toEqual(["admin"]);
  });

  // Issued for google:7, ana@work.example, by the first release, whose tokens have no `hd`.
  const FORMAT_1 = {
    cookie:
      "__Secure-authjs.session-token=eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2Q0JDLUhTNTEyIiwia2lkIjoiRTlRNFMzcGpROGdSWHBEb1VPbThNZ1VBSWdiR1VMN3NHYmtpRFJ1Nm1NOHl3d19PYU5LMnk5SWRPZzJSOW1OdnRkRHQ0aXh2OVJaS3ZlejdSSFhubHcifQ..IioMrgkakwFR8jqsatQfWw.hQ8G0WWLeSvQT3orGKMz0UuoiuR8VJmiEmVXj5KaCIAv8PPcefUZgo5k-CObrrHN6_jLpkLCLC4qcG6wmzf5ZyZh_n7EsfTomlkv3eg8j1iFib6otRvLYRd45Vt2hOTn0glqLBGuT2jlTughYGAq5uYnbtrLArCWp1J4_XJFAn1Won6AGVNkVcXRfWDCr8WG.ucIhAKAWiMuWXSUHqByJ6Fca0S4oBwLfAUntHKFhZgo",
    authorization:
      "Bearer eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2Q0JDLUhTNTEyIiwia2lkIjoiN3ozUkpJMVZwX0tuVWJza19mYUhsajY2QjFPSUx4QVN5Q1J0OF85aFNkMzJXc3ZMY1B6MnNpVjk4WU1FM0NpMXEtdUllMU9MS0FUVFlXWURoWW5HN1EifQ..Ot4CCrF4WcLPN4AOYD54dQ.UkJpDwO6kvoNEjsaJ3WKrP3nXWFktTj0qT8q5FB4IdGque6TkA7gUbpkDJX6CCVJdW44cXMruFcfS4ZKUsrIyI-LhP9hjKf6s-RHGeGRWu2YjW_uFV7pBrRt7HPP9qtCTFTbjGDmF6hzQe4wqnrcvG6DZRU5zOnCELdt9Gx1X5nFnXNd8GSBH-8A3gIJe6oU.SJooreP_CRmr2hZTjO5uzbs-uFZ7hT7yeAMonLG9lr8",
  };

  test.each(Object.keys(FORMAT_1))(
    "a format-1 %s opens, and matches by address alone",
    async (name) => {
      vi.useFakeTimers({ toFake: ["Date"], now: new Date("2026-12-21") });
      const request = { headers: new Headers({ [name]: FORMAT_1[name] }) };
      const byAddress = await startWith({ ...lists, AUTH_ALLOWED_EMAILS: "ana@work.example" });
      expect(await byAddress.getUser(request)).toEqual({
        id: "google:7",
        name: "Ana",
        email: "ana@work.example",
        roles: [],
      });
      expect(await (await startWith(lists)).getUser(request)).toBeNull();
    },
  );
});
