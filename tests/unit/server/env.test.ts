import { readFileSync } from "node:fs";
import { parseEnv as parseFile } from "node:util";
import { expect, test } from "vitest";
import { parseEnv } from "@/lib/env";
import { envSchema } from "@/lib/settings/schema";
import { toSettings } from "@/lib/settings";
import { warningsFor } from "@/lib/settings/startup";

test(".env.example gives the defaults, as it is and with its comments taken in", () => {
  const example = readFileSync(".env.example", "utf8");
  expect(parseEnv(parseFile(example))).toEqual(parseEnv({}));
  const uncommented = parseFile(example.replace(/^# (\w+=)/gm, "$1"));
  expect(parseEnv(uncommented)).toMatchObject(JSON.parse(JSON.stringify(parseEnv({}))));
});

test.each([".env.example", "docs/configuration.md"])("%s names every variable", (file) => {
  const text = readFileSync(file, "utf8");
  expect(Object.keys(envSchema.shape).filter((name) => !text.includes(name))).toEqual(
    file === ".env.example" ? ["VERCEL"] : [],
  );
});

test.each([
  ["NAVAI_ALLOW_GUESTS", "True", true],
  ["NAVAI_ALLOW_GUESTS", " 1\r", true],
  ["NAVAI_ALLOW_GUESTS", "'FALSE'", false],
  ["NAVAI_TRUST_PROXY", "yes", 1],
  ["NAVAI_TRUST_PROXY", "2", 2],
  ["NAVAI_SESSIONS_PER_MINUTE", '" 5 "', 5],
  ["OPENAI_API_KEY", "“sk-abc”\n", "sk-abc"],
  ["OPENAI_API_KEY", '""', undefined],
  ["OPENAI_REALTIME_VOICE", "Cedar", "cedar"],
  ["OPENAI_REALTIME_INSTRUCTIONS", '"Hi" or "Bye"', '"Hi" or "Bye"'],
  ["OPENAI_BASE_URL", "http://localhost:4000/v1/", "http://localhost:4000/v1"],
  ["OPENAI_BASE_URL", "https://api.openai.com", "https://api.openai.com/v1"],
  ["NAVAI_CORS_ORIGIN", "https://A.example/, http://b:81,", ["https://a.example", "http://b:81"]],
  [
    "AUTH_ADMIN_EMAILS",
    "Ana@A.example; @b.example *@c.example",
    ["ana@a.example", "b.example", "c.example"],
  ],
  ["AUTH_URL", "https://a.example/shop/api/auth", "https://a.example"],
  ["AUTH_REDIRECT_PROXY_URL", "https://a.example", "https://a.example/api/auth"],
  ["AUTH_REDIRECT_PROXY_URL", "https://a.example/api/auth/", "https://a.example/api/auth"],
  ["AUTH_REDIRECT_PROXY_URL", "https://a.example/shop/", "https://a.example/shop/api/auth"],
  ["AUTH_REDIRECT_PROXY_URL", "http://b:81/api/auth/callback/github", "http://b:81/api/auth"],
  ["AUTH_ALLOWED_EMAILS", "o'neil@a.example", ["o'neil@a.example"]],
  ["AUTH_ALLOWED_EMAILS", `'a.example', "b.example"`, ["a.example", "b.example"]],
])("%s=%j is read as %j", (name, typed, value) => {
  expect(parseEnv({ [name]: typed })[name]).toEqual(value);
});

test.each([
  ["OPENAI_REALTIME_CLIENT_SECRET_TTL", "5", "from 10 to 7200"],
  ["OPENAI_REALTIME_VOICE", "nova", "one of alloy, ash"],
  ["NAVAI_ALLOW_GUESTS", "maybe", "true or false"],
  ["NAVAI_SESSIONS_PER_DAY", "1.000", "a whole number"],
  ["NAVAI_TRUST_PROXY", "nginx", "number of proxies"],
  ["NAVAI_TRUST_PROXY", "50", "10"],
  ["NAVAI_CORS_ORIGIN", "*", "a full URL"],
  ["AUTH_URL", "shop.example", "a full URL"],
  ["NEXTAUTH_URL", "my shop", "a full URL"],
  ["AUTH_REDIRECT_PROXY_URL", "/api/auth", "a full URL"],
  ["AUTH_ALLOWED_EMAILS", ",", "a list"],
  ["AUTH_ADMIN_EMAILS", "ana", "addresses or domains"],
])("%s=%s stops start-up and says what is valid", (name, typed, valid) => {
  expect(() => parseEnv({ [name]: typed })).toThrow(`${name} is "${typed}". It must be`);
  expect(() => parseEnv({ [name]: typed })).toThrow(valid);
});

test.each([
  [{ NEXTAUTH_URL: "https://a.example/api/auth" }, "https://a.example"],
  [{ NEXTAUTH_URL: "shop.vercel.app" }, "https://shop.vercel.app"],
  [{ NEXTAUTH_URL: "localhost:3000" }, "http://localhost:3000"],
  [{ NEXTAUTH_URL: "a.example", AUTH_URL: "" }, "https://a.example"],
  [{ NEXTAUTH_URL: "not a URL", AUTH_URL: "https://b.example" }, "https://b.example"],
])("with %j the site's address is %s", (source, address) => {
  expect(parseEnv(source).AUTH_URL).toBe(address);
});

test("Google needs both of its variables, and counts as a provider", () => {
  expect(() => parseEnv({ AUTH_GOOGLE_ID: "id" })).toThrow("AUTH_GOOGLE_SECRET is empty");
  const source = { AUTH_GOOGLE_ID: "id", AUTH_GOOGLE_SECRET: "secret" };
  expect(warningsFor(parseEnv(source), source).join()).toContain("AUTH_SECRET is not");
});

test("a wrong value is reported once", () => {
  expect(() => parseEnv({ NAVAI_CORS_ORIGIN: "*" })).toThrow(/^.*\n.*$/);
});

test("reports every problem at once, and prints no secret", () => {
  const parse = () =>
    parseEnv({
      OPENAI_API_KEY: "sk hunter2",
      OPENAI_BASE_URL: "https://me:hunter2@proxy.example",
      REDIS_URL: "hunter2",
      AUTH_SECRET: "hunter2",
      AUTH_GITHUB_ID: "id",
    });
  expect(parse).toThrow(/API_KEY.*BASE_URL.*REDIS_URL.*AUTH_SECRET.*AUTH_GITHUB_SECRET/s);
  expect(parse).not.toThrow("hunter2");
});

test("guests are out and forwarded addresses ignored, unless declared or on Vercel", () => {
  expect(toSettings(parseEnv({}))).toMatchObject({ allowGuests: false, trustedProxies: 0 });
  expect(toSettings(parseEnv({ VERCEL: "1" })).trustedProxies).toBe(1);
});

test("warns when a server is started with another routes file than it was built with", () => {
  const warnings = (NAVAI_ROUTES_FILE) =>
    warningsFor(parseEnv({ NAVAI_ROUTES_FILE }), { BUILD_ROUTES_FILE: "ai/routes.ts" }).join();
  expect(warnings("nav.json")).toContain('Build again to use "nav.json"');
  expect(warnings("src/ai/routes")).toBe("");
  expect(warnings(undefined)).toBe("");
  const dev = { BUILD_ROUTES_FILE: "ai/routes.ts", NODE_ENV: "development" };
  expect(warningsFor(parseEnv({ NAVAI_ROUTES_FILE: "nav.json" }), dev)).toEqual([]);
});

test("warns on Vercel with a key and no Redis", () => {
  const warnings = (source) => warningsFor(parseEnv(source), source).join();
  const vercel = { VERCEL: "1", OPENAI_API_KEY: "sk-a", NAVAI_ALLOW_GUESTS: "1" };
  expect(warnings(vercel)).toContain("REDIS_URL");
  expect(warnings({ ...vercel, REDIS_URL: "redis://cache" })).toBe("");
  expect(warnings({ VERCEL: "1" })).toBe("");
});

test.each([
  ["NAVAI_SESSION_PER_DAY", "NAVAI_SESSIONS_PER_DAY"],
  ["NAVAI_CORS_ORIGINS", "NAVAI_CORS_ORIGIN"],
  ["OPENAI_REALTIME_VOICES", "OPENAI_REALTIME_VOICE"],
  ["AUTH_GOOGLE_CLIENT_ID", "AUTH_GOOGLE_ID"],
  ["AUTH_GITHUB_CLIENT_SECRET", "AUTH_GITHUB_SECRET"],
  ["AUTH_ADMIN_EMAIL", "AUTH_ADMIN_EMAILS"],
  ["NEXTAUTH_SECRET", "AUTH_SECRET"],
  ["auth_secret", "AUTH_SECRET"],
])("warns that nothing reads %s, and offers %s", (name, nearest) => {
  expect(warningsFor(parseEnv({}), { [name]: "hunter2" })).toEqual([
    `[navai] ${name} is not a setting, so it is ignored. The nearest is ${nearest}.`,
  ]);
});

test("says nothing of an empty variable, a harmless one or another program's", () => {
  const source = { AUTH_OLD: "", AUTH_TRUST_HOST: "true", AUTH0_DOMAIN: "a", SSH_AUTH_SOCK: "b" };
  expect(warningsFor(parseEnv(source), source)).toEqual([]);
});
