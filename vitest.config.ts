import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["tests/unit/**/*.test.ts"],
    globalSetup: "tests/unit/global-setup.ts",
    testTimeout: 20_000,
    restoreMocks: true,
  },
});
