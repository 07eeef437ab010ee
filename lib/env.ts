// next.config.ts and scripts import this file too, so its imports are relative.
import { envSchema, SET_TOGETHER, tidy } from "./env-schema";

export type Env = ReturnType<typeof parseEnv>;

const NEVER_PRINTED = /(KEY|SECRET|REDIS_URL|BASE_URL)$/;

/** Throws one error that names every wrong variable. */
export function parseEnv(source: Record<string, string | undefined>) {
  const given = Object.fromEntries(
    Object.keys(envSchema.shape).map((name) => [name, tidy(source[name])]),
  );
  // The older name counts only in place of the newer, so a stale value beside it stops nothing.
  if (given.AUTH_URL) given.NEXTAUTH_URL = undefined;
  const parsed = envSchema.safeParse(given);

  const problems = (parsed.error?.issues ?? []).map(({ path, message }) => {
    const name = String(path[0]);
    const value = NEVER_PRINTED.test(name) ? "not valid" : JSON.stringify(given[name]);
    return `${name} is ${value}. It must be ${message}.`;
  });
  for (const group of SET_TOGETHER) {
    const present = group.find((name) => given[name]);
    const missing = group.filter((name) => present && !given[name]);
    problems.push(...missing.map((name) => `${name} is empty. It must be set with ${present}.`));
  }

  if (parsed.success && !problems.length) {
    const { NEXTAUTH_URL, ...settings } = parsed.data;
    return { ...settings, AUTH_URL: settings.AUTH_URL ?? NEXTAUTH_URL };
  }
  const lines = [...new Set(problems)].map((problem) => `\n  ${problem}`).join("");
  throw new Error(`[navai] Correct these settings (see docs/configuration.md):${lines}`);
}

export const env = parseEnv(process.env);
