import { setTimeout as sleep } from "node:timers/promises";

/** Resolves to the first truthy value that `look` gives. */
export async function until<T>(what: string, look: () => T | Promise<T>, ms = 20_000) {
  const deadline = Date.now() + ms;
  do {
    const value = await look();
    if (value) return value;
    await sleep(10);
  } while (Date.now() < deadline);
  throw new Error(`Waited ${ms / 1000} s for ${what}.`);
}
