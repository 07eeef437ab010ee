import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { cleanEnv } from "../../support/app";

test("neither the shell nor .env.local reaches a test's server", () => {
  const dir = mkdtempSync(path.join(tmpdir(), "env-"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(dir, { recursive: true });
  });
  vi.stubEnv("AUTH_SECRET", "private");
  writeFileSync(
    path.join(dir, ".env.local"),
    "\uFEFFOPENAI_API_KEY=private\r\nexport GIVEN = private",
  );

  const script = `require("@next/env").loadEnvConfig(process.argv[1]); JSON.stringify(process.env)`;
  const env = cleanEnv(dir, { GIVEN: "by the test" });
  const seen = JSON.parse(String(execFileSync(process.execPath, ["-p", script, dir], { env })));
  expect(Object.values(seen)).not.toContain("private");
  expect(seen.GIVEN).toBe("by the test");
});
