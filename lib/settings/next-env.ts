import { createRequire } from "node:module";

// It keeps what it has loaded, so this must be the very copy that Next.js uses.
const nextPath = createRequire(import.meta.url).resolve("next");
export const nextEnv: typeof import("@next/env") = createRequire(nextPath)("@next/env");

/** A zero byte, or a byte outside a comment that is not UTF-8. */
export const MISREAD = /\0|^[^#\n]*\uFFFD/m;

/** Puts the .env files into `process.env` as Next.js does. It takes every file for UTF-8. */
export function loadEnvFiles(folder = process.cwd()) {
  const development = process.env.NODE_ENV !== "production";
  const { loadedEnvFiles, parsedEnv = {} } = nextEnv.loadEnvConfig(folder, development);
  const misread = loadedEnvFiles.filter(({ contents }) => MISREAD.test(contents));
  return { loadedEnvFiles, parsedEnv, misread };
}
