import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { requireCommitted } from "@/scripts/new/git";
import { checkName, rename } from "@/scripts/new/name";
import { Project } from "@/scripts/new/project";
import { removeSample } from "@/scripts/new/sample";
import { removeSuites } from "@/scripts/new/suites";

const ROOT = process.cwd();
const marked = (label, text) => `// ${label}: start\n${text}\n// ${label}: end\n`;

// A small project of the same shape, so that these tests hold after the script has run for real.
const FILES = {
  "package.json": JSON.stringify({
    name: "template",
    scripts: { test: "npm run test:unit && npm run test:e2e", "test:unit": "vitest", bench: "b" },
    devDependencies: { vitest: "1", "radix-ui": "1" },
  }),
  "package-lock.json": JSON.stringify({ name: "template", packages: { "": { name: "template" } } }),
  "README.md": "# Template\n",
  "ai/agent.ts": 'export const agent = { agentName: "Agent" };\n',
  "ai/routes.ts": `import { Box, House } from "lucide-react";
import { z } from "zod";
import { IDS } from "@/lib/shop/products";

export const routes = [
{ name: "home", icon: House },
${marked("Sample shop", '{ name: "product", icon: Box, id: z.enum(IDS) },')}{ name: "mine", id: z.int() },
];
`,
  "ai/lookups/shop/product.ts": "",
  "app/(shop)/cart/page.tsx": "",
  "app/page.tsx": "\uFEFF// Sample shop\r\n",
  "app/shop/page.tsx": "",
  "components/ui/dialog.tsx": 'import { Dialog } from "radix-ui";\n',
  "lib/any/folder/site.ts": 'export const SITE_NAME = "Template";\n',
  "lib/shop/products.ts": "",
  "playwright.config.ts": `${marked("Runtime suites", "fixture();")}site();\n`,
  "tests/app/routes.spec.ts": "",
  "tests/unit/a.test.ts": 'import "vitest";\n',
};

const read = (file) => fs.readFileSync(file, "utf8");
const git = (...args) => execFileSync("git", args, { encoding: "utf8", stdio: "pipe" });

function commit(files = {}) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
  git("add", "-A");
  git(
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--no-gpg-sign",
    "-m.",
  );
}

async function start(name, { lean = false } = {}) {
  const project = new Project();
  removeSample(project, name);
  rename(project, name);
  const unused = lean && removeSuites(project);
  return { changed: await project.save(), unused };
}

let dir;
beforeEach(() => {
  process.chdir((dir = fs.mkdtempSync(path.join(tmpdir(), "new-"))));
  git("init");
  commit(FILES);
});
afterEach(() => {
  process.chdir(ROOT);
  fs.rmSync(dir, { recursive: true });
});

test("the sample goes, and the owner's routes, their imports and their pages stay", async () => {
  await start("Trackly");
  expect(read("ai/routes.ts")).toMatch(/^import { House } from .*\nimport { z } from "zod";\n\n/);
  expect(read("ai/routes.ts").match(/(?<=name: ")\w+/g)).toEqual(["home", "mine"]);
  expect(fs.readdirSync("app").sort()).toEqual(["page.tsx", "shop"]);
  expect(fs.readdirSync("ai").sort()).toEqual(["agent.ts", "routes.ts"]);
  expect(read("app/page.tsx")).toContain("function Home");
  expect(fs.existsSync("tests/unit/a.test.ts")).toBe(true);
});

test.each([
  [`Bob's "Café" $1`, "bobs-cafe-1", `# Bob's "Café" \\$1`],
  ["<b>A\\B</b> $& `x`", "b-a-b-b-x", "# \\<b\\>A\\\\B\\</b\\> \\$\\& \\`x\\`"],
  ["日本語", "my-app", "# 日本語"],
])("the name %s arrives as it is", async (name, slug, title) => {
  const valueIn = (file) => new Function(`return ${read(file).replace(/^[^=]*=\s*/, "")}`)();
  await start(checkName(name));
  expect(valueIn("lib/any/folder/site.ts")).toBe(name);
  expect(valueIn("ai/agent.ts").agentName).toBe(`${name} Assistant`);
  expect(JSON.parse(read("package.json")).name).toBe(slug);
  expect(read("package-lock.json").match(/(?<="name": ")[^"]+/g)).toEqual([slug, slug]);
  expect(read("README.md").split("\n")[0]).toBe(title);

  commit();
  expect((await start(name)).changed).toBe(false);
});

test("a name must be there, short and printable", () => {
  expect(checkName(" My\n app ")).toBe("My app");
  expect(() => checkName(" ")).toThrow("Give your app a name");
  expect(() => checkName("a".repeat(61))).toThrow("60 characters");
  expect(() => checkName("a\u001b[2J")).toThrow("control characters");
});

test("a second run renames, and leaves what the owner has written since", async () => {
  await start("Trackly", { lean: true });
  const own = ["README.md", "app/page.tsx", "lib/shop/own.ts", "tests/unit/own.test.ts"];
  commit(Object.fromEntries(own.map((file) => [file, "mine"])));
  await start("Other", { lean: true });
  expect(own.map(read)).toEqual(own.map(() => "mine"));
  expect(read("lib/any/folder/site.ts")).toContain('"Other"');
});

test("--lean drops the suites, their scripts and the packages that nothing imports", async () => {
  expect((await start("Trackly", { lean: true })).unused).toEqual(["vitest"]);
  expect(fs.readdirSync("tests")).toEqual(["app"]);
  expect(JSON.parse(read("package.json")).scripts).toEqual({ test: "npm run test:e2e" });
  expect(read("playwright.config.ts")).toBe("site();\n");
});

test("a marker with no partner stops it before any change", async () => {
  const lost = FILES["ai/routes.ts"].replace("// Sample shop: end", "");
  commit({ "ai/routes.ts": lost + marked("Sample shop", "") });
  await expect(start("Trackly")).rejects.toThrow(/ai\/routes.ts.*do not pair up/);
  expect(git("status", "--short")).toBe("");
});

test("a name that has moved is reported", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  commit({ "ai/agent.ts": "export const agent = {};\n" });
  await start("Trackly");
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("agentName"));
});

test("it refuses changed files, new files and a folder outside git", () => {
  expect(requireCommitted).not.toThrow();
  fs.writeFileSync("notes.txt", "");
  expect(requireCommitted).toThrow(/Commit or stash[^]*notes.txt/);
  commit();
  fs.appendFileSync("README.md", "More");
  expect(requireCommitted).toThrow(/Commit or stash[^]*README.md/);
  fs.rmSync(".git", { recursive: true });
  expect(requireCommitted).toThrow("git init");
});

test("a misspelt flag gets the usage", () => {
  const args = ["--import", "tsx", "scripts/new.ts", "--leen"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  expect(status).toBe(1);
  expect(stderr).toMatch(/--leen[^]*--lean/);
});
