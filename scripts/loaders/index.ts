import type { NextConfig } from "next";

// Without these, a call downloads three times as much of the SDK, and none of the rest ever runs.
// They change no behaviour. docs/performance.md has the sizes.

/** These do not declare that their unused modules are safe to drop. */
export const SDK_PACKAGES = ["@openai/agents-core", "@openai/agents-realtime", "openai"];

const inBrowserBuild = (path: RegExp, loader: string) => ({
  condition: { all: ["browser" as const, "production" as const, { path }] },
  loaders: [`./scripts/loaders/${loader}.cjs`],
});

export const SDK_RULES: NonNullable<NextConfig["turbopack"]>["rules"] = {
  "agent.mjs": inBrowserBuild(/@openai\/agents-core\/dist\//, "lazy-runner"),
  "{parseDef,array,record}.mjs": inBrowserBuild(/openai\/_vendor\/zod-to-json/, "zod-3-kinds"),
};
