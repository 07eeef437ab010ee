import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { ZodFirstPartyTypeKind } from "zod/v3";
import loadRunnerLazily from "@/scripts/loaders/lazy-runner.cjs";
import inlineZodKinds from "@/scripts/loaders/zod-3-kinds.cjs";

const source = readFileSync("node_modules/@openai/agents-core/dist/agent.mjs", "utf8");

// If a new version of the SDK fails this, it still works, and a call downloads far more script.
test("the installed SDK's agent loads its runner on first use", () => {
  const { code } = transformSync(loadRunnerLazily(source), { format: "esm" });
  expect(code).not.toMatch(/from "\.\/run(State)?\.mjs"/);
  expect(code).toContain('await import("./run.mjs")');
});

test("a version that uses the runner elsewhere is left alone", () => {
  const other = `${source}\nexport const shared = () => Runner.shared;`;
  expect(loadRunnerLazily(other)).toBe(other);
});

test.each(["parseDef", "parsers/array", "parsers/record"])("%s needs no zod 3", (file) => {
  const before = readFileSync(`node_modules/openai/_vendor/zod-to-json-schema/${file}.mjs`, "utf8");
  expect(inlineZodKinds(before)).not.toContain("zod/v3");
  for (const [, kind] of before.matchAll(/ZodFirstPartyTypeKind\.(\w+)/g)) {
    expect(ZodFirstPartyTypeKind[kind]).toBe(kind);
  }
});
