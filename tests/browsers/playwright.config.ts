import { defineConfig } from "@playwright/test";
import type { Engine } from "./programs";

// Playwright only runs the tests. It cannot drive these builds, so each has a driver of its own.
export default defineConfig<{ engine: Engine }>({
  globalSetup: "./setup.ts",
  outputDir: "../../test-results/browsers",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 60_000 },
  projects: [
    { name: "firefox", use: { engine: "firefox" } },
    { name: "webkit", use: { engine: "webkit" }, testIgnore: "call.spec.ts" },
  ],
});
