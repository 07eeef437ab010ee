const MAX_CALLS = 20;
/** A model that is stuck repeats itself, and each repeat may add to a cart. */
const MAX_IN_A_ROW = 5;

export type Budget = ReturnType<typeof createBudget>;

/** The calls that one request may make. A model's responses to it share one. */
export function createBudget(maxCalls = MAX_CALLS) {
  const calls: unknown[] = [];
  let isSpent = false;

  return {
    isSpent: () => isSpent,

    /** Counts a call, and says whether it may be made. After one refusal, none may. */
    spend(tool: string, args: unknown): boolean {
      const call = [tool, args];
      const isSame = (earlier: unknown) => JSON.stringify(earlier) === JSON.stringify(call);
      const isStuck = calls.length >= MAX_IN_A_ROW && calls.slice(-MAX_IN_A_ROW).every(isSame);
      isSpent ||= isStuck || calls.length >= maxCalls;
      if (!isSpent) calls.push(call);
      return !isSpent;
    },
  };
}
