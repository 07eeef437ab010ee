import type { ClientSecret } from "../functions/backend-client";
import { recall, remember } from "./storage";

/** Set while a secret minted ahead of a click is unused, so a tab wastes one at most. */
const UNUSED_KEY = "navai.unused-secret";
const NEEDED_TO_CONNECT_MS = 5000;
/** Bounds the age even when the device's clock is wrong. */
const MAX_AGE_MS = 300_000;

/** Each secret is handed out once. One may be minted early, when a click looks likely. */
export function createSecrets(mint: (signal?: AbortSignal) => Promise<ClientSecret>) {
  let early: { secret: Promise<ClientSecret>; at: number } | undefined;
  let mayMintEarly = true;

  return {
    mintEarly() {
      if (!mayMintEarly || recall("sessionStorage", UNUSED_KEY)) return;
      mayMintEarly = false;
      remember("sessionStorage", UNUSED_KEY, true);
      early = { secret: mint(), at: Date.now() };
      early.secret.catch(() => (early = undefined));
    },

    async take(signal: AbortSignal): Promise<ClientSecret> {
      signal.throwIfAborted();
      const waiting = early;
      early = undefined;
      mayMintEarly = false;
      remember("sessionStorage", UNUSED_KEY, false);
      if (!waiting) return mint(signal);
      const secret = await waiting.secret;
      const goodUntil = Math.min(secret.expires_at * 1000, waiting.at + MAX_AGE_MS);
      return Date.now() + NEEDED_TO_CONNECT_MS < goodUntil ? secret : mint(signal);
    },

    forget: () => void (early = undefined),
  };
}
