import type { NextConfig } from "next";

// Without these, a call downloads three times as much of the SDK, and none of the rest ever runs.
// They change no behaviour. docs/performance.md has the sizes.

/** These do not declare that their unused modules are safe to drop. */
export const SDK_PACKAGES = ["@openai/agents-core", "@openai/agents-realtime", "openai"];

/** Each loader, and the files that it is for. The package's build applies them too. */
export const SDK_LOADERS = [
  { loader: "lazy-runner", names: ["agent"], path: /@openai\/agents-core\/dist\// },
  {
    loader: "zod-3-kinds",
    names: ["parseDef", "array", "record"],
    path: /openai\/_vendor\/zod-to-json/,
  },
];

export const SDK_RULES: NonNullable<NextConfig["turbopack"]>["rules"] = Object.fromEntries(
  SDK_LOADERS.flatMap(({ loader, names, path }) =>
    names.map((name) => [
      `${name}.mjs`,
      {
        condition: { all: ["browser", "production", { path }] },
        loaders: [`./scripts/loaders/${loader}.cjs`],
      },
    ]),
  ),
);
