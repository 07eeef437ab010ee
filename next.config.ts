import type { NextConfig } from "next";
import { PHASE_DEVELOPMENT_SERVER, PHASE_PRODUCTION_BUILD } from "next/constants";
import { env } from "./lib/env";
import { checkEnvFiles } from "./lib/env-files";
import { readRoutesFile } from "./lib/pages/routes-file";

const config: NextConfig = {
  poweredByHeader: false,
  // The badge would sit on the voice dock. Errors still open the overlay.
  devIndicators: false,
  // With this or `agentUpgrade` on, `next dev` writes an AGENTS.md into the project.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // The starter page answers every unknown address, and a self-hosted server would keep each 404
    // on disk for good. The price: regenerated pages stay in memory, and next/image has no cache.
    isrFlushToDisk: process.env.NODE_ENV === "development",
  },
  headers: async () => [
    {
      source: "/models/:file*",
      headers: [{ key: "Cache-Control", value: "public, max-age=31536000, immutable" }],
    },
  ],
};

export default async function configure(phase: string): Promise<NextConfig> {
  checkEnvFiles();
  if (phase !== PHASE_DEVELOPMENT_SERVER && phase !== PHASE_PRODUCTION_BUILD) return config;

  const { file, warnings } = await readRoutesFile(env.NAVAI_ROUTES_FILE);
  for (const warning of warnings) console.warn(warning);
  return {
    ...config,
    turbopack: {
      resolveAlias: { "@/ai/routes.js": `./${file}` },
      // As bytes, because Turbopack's own JSON reader takes only UTF-8.
      rules: { "*.json": { condition: { path: `**/${file}` }, type: "bytes" } },
    },
  };
}
