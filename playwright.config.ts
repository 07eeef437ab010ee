import { defineConfig } from "@playwright/test";
import type { BuildName } from "./tests/support/build";

/** A project, and the build that runs first only when one of its tests is selected. */
const against = (build: BuildName, testMatch: RegExp) => [
  { name: `build ${build}`, testMatch: "build.setup.ts", metadata: { build }, timeout: 600_000 },
  { name: build, testMatch, use: { build }, dependencies: [`build ${build}`] },
];

export default defineConfig<{ build: BuildName }>({
  testDir: "tests",
  globalSetup: "./tests/support/global-setup.ts",
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { screenshot: "only-on-failure" },
  projects: [
    // Runtime suites: start
    ...against("fixture", /tests[\\/]e2e[\\/].*\.spec\.ts$/),
    ...against("prefixed", /tests[\\/]e2e[\\/]shapes\.spec\.ts$/),
    // Runtime suites: end
    ...against("site", /tests[\\/](app|shop)[\\/].*\.spec\.ts$/),
  ],
});
