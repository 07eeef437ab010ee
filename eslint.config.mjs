import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";
import { defineConfig, globalIgnores } from "eslint/config";

/** Holds the one-way imports that docs/architecture.md describes. */
function forbid(files, ...bans) {
  const patterns = bans.map(([regex, message]) => ({ regex, message }));
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const INTERNALS = [
  "(^|/)(lib|\\.\\.?)/navai/(?!(server|mobile|pages|ui|constants|routes/(rank|resolve))$)",
  "Use one of the runtime's entries: see docs/architecture.md.",
];

const HOST = "^(@/|next($|[/-]))";
const HOST_OR_REACT = `${HOST}|^react($|[/-])`;

export default defineConfig(
  globalIgnores([
    ".next",
    ".test-app",
    "dist",
    "public",
    "test-results",
    "playwright-report",
    "next-env.d.ts",
    "lib/navai/languages/*-ranks.js",
  ]),
  nextVitals,
  nextTypeScript,
  forbid(["app/**", "*.ts"], INTERNALS),
  forbid(["components/**"], INTERNALS, ["^@/app/", "Components do not import pages."]),
  forbid(["ai/**", "lib/**"], INTERNALS, [
    "^@/(app|components)/",
    "ai and lib do not import the interface.",
  ]),
  forbid(
    ["lib/navai/**"],
    [HOST_OR_REACT, "The runtime knows nothing of this app, Next.js or React."],
  ),
  forbid(["lib/navai/react/**"], [HOST, "The runtime knows nothing of this app or Next.js."]),
  forbid(
    ["lib/navai/{text,languages,routes,functions}/*"],
    [
      `${HOST_OR_REACT}|^\\.\\./(?!languages/types).+/`,
      "Text, languages, routes and functions import no other folder.",
    ],
  ),
  forbid(
    ["lib/navai/{understanding,tools}/**", "lib/navai/routes/{rank,resolve}.ts"],
    [
      `${HOST_OR_REACT}|/(audio|controls|mobile|on-device|react|reading|realtime|server|session|web)/`,
      "Understanding and the tools know nothing of engines, sessions or the DOM.",
    ],
  ),
  // Playwright names its fixture callback `use`, which is no React hook.
  { files: ["tests/**"], rules: { "react-hooks/rules-of-hooks": "off" } },
);
