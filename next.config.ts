import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_BUILD } from "next/constants";
import { loadEnv } from "./lib/settings/files";
import { MODEL_FILES } from "./lib/pages/open-files";
import { findServedPaths } from "./lib/pages/page-files";
import {
  DATA_REDIRECT,
  DEVELOPMENT_REWRITES,
  MISSING_FILE_REWRITES,
  REFUSED_REWRITE,
  starterRewrites,
} from "./lib/pages/rewrites";
import { readRoutesFile } from "./lib/pages/routes-file";
import { closedByFiles, closeUnlisted } from "./lib/pages/warnings";
import { MODEL_HEADERS } from "./lib/security/fixed-headers";
import { SDK_PACKAGES, SDK_RULES } from "./scripts/loaders";
import { writeWordRanks } from "./scripts/word-ranks";

const config: NextConfig = {
  // Set by the Dockerfile. `next start` cannot serve such a build.
  output: process.env.BUILD_STANDALONE === "true" ? "standalone" : undefined,
  poweredByHeader: false,
  // The badge would sit on the voice dock. Errors still open the overlay.
  devIndicators: false,
  // With either of these on, `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  experimental:
    process.env.NODE_ENV === "development"
      ? { agentUpgrade: false }
      : { optimizePackageImports: SDK_PACKAGES },
  headers: async () => [
    ...MODEL_FILES.map((source) => ({
      source,
      headers: [
        { key: "Cache-Control", value: "public, max-age=31536000, immutable" },
        ...Object.entries(MODEL_HEADERS).map(([key, value]) => ({ key, value })),
      ],
    })),
    {
      // Labelled so, it is compiled as it streams, and the browser keeps the result.
      source: "/models/:version/onnxruntime.wasm.gz",
      headers: [
        { key: "Content-Type", value: "application/wasm" },
        { key: "Content-Encoding", value: "gzip" },
      ],
    },
  ],
};

export default async function configure(phase: string): Promise<NextConfig> {
  const { env } = loadEnv();
  if (phase !== PHASE_DEVELOPMENT_SERVER && phase !== PHASE_PRODUCTION_BUILD) return config;

  writeWordRanks();
  const { file, routes, warnings } = await readRoutesFile(env.NAVAI_ROUTES_FILE);
  for (const warning of warnings) console.warn(warning);
  // The guards of a file that failed are unknown, so the pages it may have listed stay shut.
  const closed = warnings.length ? closeUnlisted(routes) : [];
  for (const { name } of closed) console.warn(`[navai] ${name} is closed until that file loads.`);
  const files = findServedPaths();
  for (const warning of closedByFiles(routes, files)) console.warn(warning);
  return {
    ...config,
    env: {
      ...config.env,
      BUILD_ROUTES_FILE: file,
      BUILD_CLOSED_PAGES: JSON.stringify(closed),
      BUILD_SERVED_PATHS: JSON.stringify(files),
    },
    redirects: async () => [...((await config.redirects?.()) ?? []), DATA_REDIRECT],
    async rewrites() {
      const given = (await config.rewrites?.()) ?? [];
      const own = Array.isArray(given) ? { afterFiles: given } : given;
      const starters =
        phase === PHASE_DEVELOPMENT_SERVER
          ? { afterFiles: [], fallback: DEVELOPMENT_REWRITES }
          : starterRewrites(routes, files);
      // The prerendered starter pages would come before the owner's own fallbacks.
      const prerendered = own.fallback?.length ? [] : starters.afterFiles;
      return {
        beforeFiles: own.beforeFiles ?? [],
        afterFiles: [
          ...(own.afterFiles ?? []),
          ...MISSING_FILE_REWRITES,
          REFUSED_REWRITE,
          ...prerendered,
        ],
        fallback: [...(own.fallback ?? []), ...starters.fallback],
      };
    },
    turbopack: {
      resolveAlias: { "@/ai/routes.js": `./${file}` },
      rules: {
        // As bytes, because Turbopack's own JSON reader takes only UTF-8.
        "*.json": { condition: { path: `**/${file}` }, type: "bytes" },
        ...SDK_RULES,
      },
    },
  };
}
