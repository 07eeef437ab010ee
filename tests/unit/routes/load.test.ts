import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { loadNavaiRoutes } from "@/lib/navai/routes/load";
import { readRoutesFile } from "@/lib/pages/routes-file";

const defaultRoutes = [{ name: "home", path: "/", description: "" }];
const other = [{ name: "menú", path: "/menú", description: "Carta del día" }];
const json = JSON.stringify(other, null, 2);

describe("in the hook", () => {
  const load = (routesFile: string, module: () => unknown, file = "src/nav/list/index.ts") =>
    loadNavaiRoutes({ defaultRoutes, routesFile, moduleLoaders: { [file]: async () => module() } });

  test.each(["NAVAI_ROUTE_ITEMS", "NAVAI_ROUTES", "APP_ROUTES", "routes", "default"])(
    "reads the export %s",
    async (name) => {
      expect(await load("nav/list", () => ({ [name]: other }))).toEqual({
        routes: other,
        warnings: [],
      });
    },
  );

  test.each([
    "src/nav/list/index.ts",
    "./src/nav/list",
    "nav/list.ts",
    "nav\\list\\index",
    " nav/list/ ",
  ])("finds the module as %s", async (name) =>
    expect((await load(name, () => other)).routes).toEqual(other),
  );

  test.each([
    ["nav/missing", () => other, "was not found"],
    ["nav/list", () => Promise.reject(new Error("no luck")), "failed to load: no luck"],
    ["nav/list", () => ({ items: other }), "exports no list"],
  ])("falls back from %s and says why", async (name, module, cause) => {
    const warning = expect.stringMatching(`^\\[navai\\] .*"${name}" ${cause}`);
    expect(await load(name, module)).toEqual({ routes: defaultRoutes, warnings: [warning] });
  });

  test("routesFile beats env, and the default file needs no loader", async () => {
    const options = {
      defaultRoutes,
      env: { NAVAI_ROUTES_FILE: "a" },
      moduleLoaders: { "a.ts": async () => other },
    };
    expect((await loadNavaiRoutes(options)).routes).toEqual(other);
    expect(await loadNavaiRoutes({ ...options, routesFile: "src/ai/routes.ts" })).toEqual({
      routes: defaultRoutes,
      warnings: [],
    });
  });

  test("leaves out a faulty entry", async () => {
    const outside = { name: "away", path: "//example.com", description: "" };
    expect(await load("nav/list", () => [outside, ...other])).toEqual({
      routes: other,
      warnings: [expect.stringContaining("outside URL")],
    });
  });
});

describe("for dev and build", () => {
  function project(files: Record<string, string | Buffer>) {
    const root = mkdtempSync(path.join(tmpdir(), "routes-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const standard = `export const NAVAI_ROUTE_ITEMS: object[] = ${JSON.stringify(defaultRoutes)};`;
    for (const [file, content] of Object.entries({ "ai/routes.ts": standard, ...files })) {
      mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
      writeFileSync(path.join(root, file), content);
    }
    return root;
  }

  test.each([
    ["a BOM and CRLF", Buffer.from(`\uFEFF${json.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\uFEFF${json}`, "utf16le")],
    ["UTF-16 and no BOM", Buffer.from(json, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${json}`, "utf16le").swap16()],
    ["comments", Buffer.from(`// The "menu\r${json.replace("{", "/* [old],\n */ {")} // end`)],
    ["trailing commas", Buffer.from(json.replace(/\n  }\n]/, ",\n  }, // last\n]"))],
    ["a comment in UTF-16", Buffer.from(`\uFEFF// Carta\r\n${json}`, "utf16le")],
  ])("reads JSON with %s", async (_, bytes) => {
    const read = await readRoutesFile("routes.json", project({ "routes.json": bytes }));
    expect(read).toEqual({ file: "routes.json", routes: other, warnings: [] });
  });

  test("leaves alone what only looks like a comment or a trailing comma", async () => {
    const routes = [{ ...other[0], description: 'See "https://a.example/*", [a,] {b,} */ C:\\' }];
    const root = project({ "routes.json": `${JSON.stringify(routes)} // "quoted"` });
    expect((await readRoutesFile("routes.json", root)).routes).toEqual(routes);
  });

  test("finds a module that adds to the default list", async () => {
    const source = `import { NAVAI_ROUTE_ITEMS } from "../ai/routes"; export default [...NAVAI_ROUTE_ITEMS, ...${json}];`;
    const read = await readRoutesFile("src/nav", project({ "nav/index.ts": source }));
    expect(read).toMatchObject({ file: "nav/index.ts", routes: [...defaultRoutes, ...other] });
  });

  test.each([
    ["gone.ts", "was not found"],
    ["throws.ts", "no luck"],
    ["open.json", "failed to load"],
    ["latin.json", "Save it as UTF-8"],
  ])("falls back from %s", async (name, cause) => {
    const root = project({
      "throws.ts": 'throw new Error("no luck")',
      "open.json": `${json} /* never closed`,
      "latin.json": Buffer.from(json, "latin1"),
    });
    expect(await readRoutesFile(name, root)).toEqual({
      file: "ai/routes.ts",
      routes: defaultRoutes,
      warnings: [expect.stringContaining(cause)],
    });
  });

  test("stops at a malformed list, and at a default file with nothing to fall back on", async () => {
    const root = project({
      "bad.json": json.replace("/menú", "menú"),
      "ai/routes.ts": "export {}",
    });
    await expect(readRoutesFile("bad", root)).rejects.toThrow(/bad.json:\n.*entry 1.*slash/);
    await expect(readRoutesFile(undefined, root)).rejects.toThrow("exports no list");
  });
});
