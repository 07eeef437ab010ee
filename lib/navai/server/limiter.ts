/** `limit` uses in `seconds`, counted from the caller's first. */
export type Allowance = { name: string; caller: string; limit: number; seconds: number };

export type Limiter = {
  /**
   * Spends one use of every allowance, or of none if one is used up. Gives the milliseconds until
   * each has room, so all zeros means granted. Rejects if it cannot tell.
   */
  take(allowances: Allowance[]): Promise<number[]>;
  /** Returns uses that bought nothing. */
  giveBack(allowances: Allowance[]): Promise<void>;
};

type Window = { used: number; endsAt: number };

/** Counts within this process. Past `maxCallers` for one allowance, it forgets the oldest. */
export function createMemoryLimiter({ maxCallers = 10_000 } = {}): Limiter {
  // A table for each allowance, so that a flood of callers cannot push out the count of the total.
  const tables = new Map<string, Map<string, Window>>();

  function liveWindow({ name, caller }: Allowance, now: number) {
    const window = tables.get(name)?.get(caller);
    return window && window.endsAt > now ? window : undefined;
  }

  function openWindow({ name, caller, seconds }: Allowance, now: number) {
    const table = tables.get(name) ?? new Map<string, Window>();
    tables.set(name, table);
    table.delete(caller);
    // A Map keeps the order of insertion, which here is the order of expiry.
    for (const [oldest, { endsAt }] of table) {
      if (endsAt > now && table.size < maxCallers) break;
      table.delete(oldest);
    }
    const window = { used: 0, endsAt: now + seconds * 1000 };
    table.set(caller, window);
    return window;
  }

  return {
    async take(allowances) {
      const now = Date.now();
      const waits = allowances.map((allowance) => {
        const { used = 0, endsAt = now + allowance.seconds * 1000 } =
          liveWindow(allowance, now) ?? {};
        return used < allowance.limit ? 0 : endsAt - now;
      });
      if (waits.some(Boolean)) return waits;
      for (const each of allowances) (liveWindow(each, now) ?? openWindow(each, now)).used++;
      return waits;
    },

    async giveBack(allowances) {
      for (const allowance of allowances) {
        const window = liveWindow(allowance, Date.now());
        if (window?.used) window.used--;
      }
    },
  };
}
