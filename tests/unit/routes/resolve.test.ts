import { afterEach, describe, expect, test, vi } from "vitest";
import { getNavaiRoutePromptLines } from "@/lib/navai/routes/prompt";
import { rankRoutes } from "@/lib/navai/routes/rank";
import { planNavigation, resolveNavaiRoute } from "@/lib/navai/routes/resolve";

const route = (name, path, synonyms = [], description = "") => ({
  name,
  path,
  synonyms,
  description,
});

const routes = [
  route("home", "/", ["start"]),
  route("profile", "/profile", ["mi cuenta"]),
  route("products", "/products"),
  route("orders", "/orders", [], "Past purchases and their invoices."),
  route("settings", "/settings", ["configuración"]),
  route("privacy settings", "/settings/privacy"),
  route("alerts", "/settings/alerts"),
  route("sign in", "/login"),
  route("import data", "/import"),
  route("subscribe", "/subscribe"),
  route("report 2024", "/report"),
  route("terms & conditions", "/terms"),
  route("photographs", "/photos"),
  route("about", "/about"),
  route("TCP/IP", "/network"),
  route("🛒", "/cart"),
];

describe("reaches the page", () => {
  test.each([
    ["its path", "/Settings/?tab=1", "/settings"],
    ["a path in a sentence", "go to /settings/privacy.", "/settings/privacy"],
    ["a synonym without its accent", " CONFIGURACION ", "/settings"],
    ["a sentence", "Could you take me to my profile, please?", "/profile"],
    ["a sentence in another language", "kannst du mir bitte Alerts zeigen", "/settings/alerts"],
    ["the longer of two names", "open privacy settings", "/settings/privacy"],
    ["the deeper of two pages", "open alerts in settings", "/settings/alerts"],
    ["another word order", "settings for privacy", "/settings/privacy"],
    ["other spacing", "sign-in", "/login"],
    ["no spacing", "signin", "/login"],
    ["a singular", "open product", "/products"],
    ["an ampersand said aloud", "terms and conditions", "/terms"],
    ["the start of a name", "prof", "/profile"],
    ["one word of a name", "cuenta", "/profile"],
    ["a misspelling", "prodcuts", "/products"],
    ["a misspelt longer name", "privcy settings", "/settings/privacy"],
    ["a sound-alike", "show me foe to graphs", "/photos"],
    ["a misheard verb and name", "Shall me the prophile", "/profile"],
    ["a name that is a small word", "open about", "/about"],
    ["a name after a small word that is a name", "tell me about orders", "/orders"],
    ["the page that is not ruled out", "go from settings to orders", "/orders"],
    ["a name with a slash", "open TCP/IP", "/network"],
    ["a name with no letters", "🛒", "/cart"],
  ])("by %s", (_, input, path) => expect(resolveNavaiRoute(input, routes)).toBe(path));
});

test.each([
  ...["", "?!", "p", "homework", "restart", "sign out", "sign up", "unsubscribe"],
  ...["export data", "report 2025", "what do you know about whales"],
  ...["/admin/settings", "admin/settings", "//settings", "/\\settings", "../settings"],
  ...["https://other.example/orders", "go to orders.com", "javascript:home()"],
])("goes nowhere for %j", (input) => expect(resolveNavaiRoute(input, routes)).toBeNull());

test("a name beats a synonym, and list order settles an exact tie", () => {
  const list = [route("a1", "/a", ["files", "stats"]), route("files", "/b", ["stats"])];
  expect(resolveNavaiRoute("open files", list)).toBe("/b");
  expect(resolveNavaiRoute("open stats", list)).toBe("/a");
});

describe("among names that are easy to confuse", () => {
  const list = [
    ...["home", "settings", "tickets", "open tickets", "log out"],
    ...["plan A", "plan B", "step 1", "step 2", "two factor codes", "ATM locator"],
  ].map((name) => route(name, `/${name}`));
  list.push(route("accounts", "/accounts", [], "Checking and savings."));

  test.each([
    ["open my tickets", "/tickets"],
    ["show my open tickets", "/open tickets"],
    ["plan a", "/plan A"],
    ["go to step two", "/step 2"],
    ["2 factor codes", "/two factor codes"],
    ["Homepage", "/home"],
    ["find an ATM", "/ATM locator"],
    ...["plan", "plan c", "step three", "open my savings", "go out"].map((text) => [text, null]),
    ...["get me out of settings", "everything except tickets"].map((text) => [text, null]),
  ])("%j leads to %s", (input, path) => expect(resolveNavaiRoute(input, list)).toBe(path));
});

test("words around a name are not misheard as a longer name", () => {
  const list = [route("Regionale instellingen", "/region"), route("Instellingen", "/settings")];
  expect(resolveNavaiRoute("ga naar Instellingen", list)).toBe("/settings");
});

test.each([
  ["pro", ["/profile", "/products"]],
  ["open orders or my profile", ["/profile", "/orders"]],
  ["where are my invoices", ["/orders"]],
  ["export data", ["/import"]],
  ["zebra", []],
])("offers choices for %j", (input, paths) => {
  const plan = planNavigation(input, routes);
  expect(plan.ok || plan.suggestions.map(({ path }) => path)).toEqual(paths);
});

test("ranks candidates with a score and a reason", () => {
  expect(rankRoutes("privacy settings", routes)).toMatchObject([
    { route: { path: "/settings/privacy" }, score: 1, reason: 'says the name "privacy settings"' },
    { route: { path: "/settings" } },
  ]);
  expect(rankRoutes("invoice", routes)[0].reason).toBe('has "invoice" in its description');
});

test("refuses more than 1,000 characters", () => {
  expect(resolveNavaiRoute("home".padEnd(1000), routes)).toBe("/");
  expect(resolveNavaiRoute("home".padEnd(1001), routes)).toBeNull();
});

test("follows a list that is edited in place", () => {
  const list = [route("home", "/")];
  expect(resolveNavaiRoute("lobby", list)).toBeNull();
  list[0].synonyms.push("lobby");
  expect(resolveNavaiRoute("lobby", list)).toBe("/");
  list.unshift(route("lobby", "/lobby"));
  expect(resolveNavaiRoute("lobby", list)).toBe("/lobby");
  list[0].name = "hall";
  expect(resolveNavaiRoute("lobby", list)).toBe("/");
});

describe.each(["with", "without"])("%s Intl.Segmenter", (mode) => {
  afterEach(() => vi.unstubAllGlobals());
  const names = "設定 パン バン 订单 ตะกร้า 주문 мой мои año ano Größe الطلبات कल काल".split(" ");

  test.each([
    ["設定を見せて", "設定"],
    ["パンを開いて", "パン"],
    ["ﾊﾞﾝ", "バン"],
    ["带我去订单页面", "订单"],
    ["เปิดตะกร้าหน่อย", "ตะกร้า"],
    ["주문으로 가줘", "주문"],
    ["открой мои", "мои"],
    ["abre ano", "ano"],
    ["abre año", "año"],
    ["GROSSE", "Größe"],
    ["افتح طلبات", "الطلبات"],
    ["काल खोलो", "काल"],
  ])("%s means %s", async (input, name) => {
    if (mode === "without") vi.stubGlobal("Intl", {});
    vi.resetModules();
    const fresh = await import("@/lib/navai/routes/resolve");
    const list = names.map((name, at) => route(name, `/${at}`));
    expect(fresh.resolveNavaiRoute(input, list)).toBe(`/${names.indexOf(name)}`);
  });
});

test("writes one prompt line a route", () => {
  const list = [route("home", "/"), route("my\nprofile", "/profile", ["account", "me"])];
  expect(getNavaiRoutePromptLines(list)).toEqual([
    "- home (/)",
    "- my profile (/profile), aliases: account, me",
  ]);
});
