import { withDeadline } from "../abort";
import { messageOf } from "../errors";
import { refuse } from "./endpoint";
import type { Allowance, Limiter } from "./limiter";
import { DEFAULTS, type NavaiServerSettings } from "./settings";

const MINUTE = 60;
const DAY = 24 * 60 * 60;
const LIMITER_TIMEOUT_MS = 1500;

const PERIODS = {
  sessionsPerMinute: MINUTE,
  sessionsPerDay: DAY,
  totalSessionsPerDay: DAY,
  functionCallsPerMinute: MINUTE,
};

export function allowance(
  settings: NavaiServerSettings,
  name: keyof typeof PERIODS,
  caller: string,
): Allowance {
  return { name, caller, limit: settings[name] ?? DEFAULTS[name], seconds: PERIODS[name] };
}

/** Spends the allowances, or gives the refusal to send. A limiter that fails lets nothing through. */
export async function spend(limiter: Limiter, allowances: Allowance[]) {
  let waits: number[];
  try {
    const late = new Error("It did not answer in time.");
    waits = await withDeadline(() => limiter.take(allowances), { ms: LIMITER_TIMEOUT_MS, late });
  } catch (error) {
    console.error(`[navai] limiter_unavailable: ${messageOf(error)}`);
    return refuse("limiter_unavailable", {}, retryAfter(5000));
  }
  const longest = Math.max(...waits);
  if (!longest) return undefined;
  const daily = allowances[waits.indexOf(longest)]?.seconds === DAY;
  return refuse(daily ? "daily_limit" : "rate_limited", {}, retryAfter(longest));
}

const retryAfter = (ms: number) => ({ headers: { "Retry-After": String(Math.ceil(ms / 1000)) } });
