import { spawnSync } from "node:child_process";
import { transformSync } from "esbuild";
import { beforeEach, expect, it, vi } from "vitest";
import { modulePattern } from "@/package/folders";
import { init } from "@/package/init";
import { copyModels } from "@/package/models";
import { enter, enterApp, LAYOUT, manifest, PAGE, read, snapshot, write, type Files } from "./app";

vi.mock("node:child_process", () => ({ spawnSync: vi.fn() }));
vi.mock("@/package/models", () => ({ copyModels: vi.fn() }));

const PEERS = { zod: "^4.0.0", "@openai/agents": "^0.20.0" };
const exitWith = (status: number) =>
  vi.mocked(spawnSync).mockReturnValue({ status } as ReturnType<typeof spawnSync>);
const installs = () => vi.mocked(spawnSync).mock.calls.map(([command]) => command);

let output = "";
beforeEach(() => {
  vi.clearAllMocks();
  exitWith(0);
  output = "";
  vi.spyOn(console, "log").mockImplementation((text) => void (output += `${text}\n`));
});

it("writes eight files, and then only lists new pages", async () => {
  enter({
    "package.json": manifest({}, PEERS),
    "tsconfig.json": "{}",
    "src/app/layout.tsx": LAYOUT,
    "src/app/page.tsx": PAGE,
  });
  const before = snapshot();
  await init(["--yes"]);
  const after = snapshot();
  expect(
    Object.keys(after)
      .filter((file) => after[file] !== before[file])
      .sort(),
  ).toEqual([
    "package.json",
    "src/ai/agent.ts",
    "src/ai/functions/index.ts",
    "src/ai/routes.ts",
    "src/ai/voice.tsx",
    "src/app/layout.tsx",
    "src/app/navai/[...path]/route.ts",
    "src/instrumentation-client.ts",
  ]);
  expect(after["src/app/navai/[...path]/route.ts"]).toContain('from "../../../ai/routes"');
  expect(copyModels).toHaveBeenCalledOnce();

  write({ "src/app/team/page.tsx": PAGE });
  await init([]);
  expect(snapshot()).toEqual({ ...after, "src/app/team/page.tsx": PAGE });
  expect(output).toContain('{ name: "team", path: "/team", description: "" },');
  expect(installs()).toEqual([]);
});

it("writes plain JavaScript for an app with no tsconfig.json", async () => {
  enter({ "package.json": manifest(), "app/layout.js": LAYOUT, "app/page.js": PAGE });
  await init(["-y"]);
  const files = Object.entries(snapshot()).filter(([file]) => file !== "package.json");
  expect(files).toHaveLength(8);
  for (const [file, text] of files) {
    expect(file).toMatch(/\.jsx?$/);
    transformSync(text, { loader: "jsx" });
  }
});

it("shows its plan and writes nothing where it cannot ask", async () => {
  enterApp();
  const before = snapshot();
  await expect(init([])).rejects.toThrow("Pass --yes");
  expect(output).toMatch(/edit +app\/layout.tsx[^]*npm i "zod@\^4/);
  expect(snapshot()).toEqual(before);
});

it.each<[string, Files]>([
  ["no package.json", {}],
  ["not valid JSON", { "package.json": "{" }],
  ["not a Next.js app", { "package.json": "{}", "app/page.tsx": PAGE }],
  ["monorepo", { "package.json": '{ "workspaces": ["apps/*"] }' }],
  ["Pages Router", { "package.json": manifest(), "pages/index.tsx": PAGE }],
  ["Next.js 14", { "package.json": manifest({}, { next: "^14.2.0" }), "app/page.tsx": PAGE }],
  [
    "Next.js 13",
    {
      "package.json": manifest({}, { next: "catalog:" }),
      "node_modules/next/package.json": '{ "version": "13.5.0" }',
      "app/page.tsx": PAGE,
    },
  ],
])("refuses: %s", async (message, files) => {
  enter(files);
  await expect(init(["--yes"])).rejects.toThrow(message);
  expect(snapshot()).toEqual(files);
});

it("explains its flags", async () => {
  await expect(init(["--force"])).rejects.toThrow('does not take "--force"');
  await init(["--help"]);
  expect(output).toContain("Usage");
});

it("uses the package manager of the workspace above", async () => {
  enter({
    "pnpm-lock.yaml": "",
    "web/package.json": manifest({}, { zod: "^4.1.0" }),
    "web/app/layout.js": LAYOUT,
  });
  process.chdir("web");
  await init(["-y"]);
  expect(installs()).toEqual([expect.stringMatching(/^pnpm add "@openai\/agents@[^ ]+"$/)]);
  expect(output).toContain("pnpm run dev");
});

it("installs nothing beside zod 3", async () => {
  enterApp({ "package.json": manifest({}, { zod: "^3.25.0" }) });
  await init(["-y"]);
  expect(installs()).toEqual([]);
  expect(output).toContain("navai-runtime/zod");
});

it("keeps the files when the install fails", async () => {
  enterApp();
  exitWith(1);
  await expect(init(["-y"])).rejects.toThrow('Run: npm i "zod@');
  expect(read("app/layout.tsx")).toContain("<Voice />");
});

it("keeps a NAVAI list, wherever the app's folder is", async () => {
  const list = 'export const NAVAI_ROUTE_ITEMS = [{ name: "start", path: "/" }];';
  enterApp({ "src/ai/routes.ts": list, "app/page.tsx": PAGE });
  await init(["-y"]);
  await init(["-y"]);
  expect(read("src/ai/routes.ts")).toBe(list);
  expect(read("ai/routes.ts")).toBe('export * from "../src/ai/routes";\n');
  expect(output).not.toContain("lacks");
});

it("says what could get in the voice's way", async () => {
  enterApp({
    "app/layout.tsx": "export default () => <body />;",
    "next.config.mjs": 'export default { output: "export" };',
    "middleware.ts": 'headers.set("content-security-policy", policy);',
    ".env.local": "OPENAI_API_KEY=sk-private",
  });
  await init(["-y"]);
  expect(Object.keys(snapshot()).join()).not.toContain("route.ts");
  for (const text of ["export", "/models/", "wasm-unsafe-eval", "OPENAI_API_KEY", "no dock yet"]) {
    expect(output).toContain(text);
  }
  expect(output).not.toMatch(/sk-private|dock will show|microphone/);
  expect(output).toContain("createRouteHandlers({");
});

it("serves an early Next.js 15, and says what it lacks", async () => {
  enterApp({ "package.json": manifest({}, { ...PEERS, next: "15.1.12" }) });
  await init(["-y"]);
  expect(output).toContain("Before Next.js 15.3");
  // Its Turbopack takes no look-around in `require.context`.
  expect(Object.values(snapshot()).join()).not.toMatch(/\(\?<?[!=]/);
});

it("finds modules, and neither helpers nor tests", () => {
  const wanted = ["a.ts", "a_b.tsx", "shop/a.js", "a.fn.ts"];
  const others = [
    "_a.ts",
    "_lib/a.ts",
    "a.test.ts",
    "a.spec.tsx",
    "a.d.ts",
    "a.md",
    "../server/a.ts",
  ];
  const isFound = (file: string) => modulePattern("client").test(`./client/${file}`);
  expect([...wanted, ...others].filter(isFound)).toEqual(wanted);
});
