import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_BUILD } from "next/constants";
import { env } from "./lib/env";
import { checkEnvFiles } from "./lib/env-files";
import { readRoutesFile } from "./lib/pages/routes-file";
import { closeUnlisted } from "./lib/pages/warnings";

const config: NextConfig = {
  poweredByHeader: false,
  // The badge would sit on the voice dock. Errors still open the overlay.
  devIndicators: false,
  // With either of these on, `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  experimental: process.env.NODE_ENV === "development" ? { agentUpgrade: false } : {},
  headers: async () => [
    {
      source: "/models/:file*",
      headers: [{ key: "Cache-Control", value: "public, max-age=31536000, immutable" }],
    },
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
  checkEnvFiles();
  if (phase !== PHASE_DEVELOPMENT_SERVER && phase !== PHASE_PRODUCTION_BUILD) {
    // The starter page answers every unknown address, and `next start` would keep each 404 on disk
    // for good. The price: regenerated pages stay in memory, and next/image has no cache.
    return { ...config, experimental: { ...config.experimental, isrFlushToDisk: false } };
  }

  const { file, routes, warnings } = await readRoutesFile(env.NAVAI_ROUTES_FILE);
  for (const warning of warnings) console.warn(warning);
  // The guards of a file that failed are unknown, so the pages it may have listed stay shut.
  const closed = warnings.length ? closeUnlisted(routes) : [];
  for (const { name } of closed) console.warn(`[navai] ${name} is closed until that file loads.`);
  return {
    ...config,
    env: {
      ...config.env,
      BUILD_ROUTES_FILE: file,
      BUILD_CLOSED_PAGES: JSON.stringify(closed),
    },
    turbopack: {
      resolveAlias: { "@/ai/routes.js": `./${file}` },
      // As bytes, because Turbopack's own JSON reader takes only UTF-8.
      rules: { "*.json": { condition: { path: `**/${file}` }, type: "bytes" } },
    },
  };
}
