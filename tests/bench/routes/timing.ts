export function timed<Result>(run: () => Result): [number, Result] {
  const start = performance.now();
  const result = run();
  return [performance.now() - start, result];
}

export const percentile = (times: number[], share: number) =>
  Number([...times].sort((a, b) => a - b)[Math.floor(times.length * share)]?.toFixed(3));

const ROUNDS = 7;
/** Shorter batches would time the clock, and favour a job that fits between two interruptions. */
const BATCH_MS = 100;

/** Each job's time in its best batch. They take turns, so that other load slows them alike. */
export async function fastestOf(jobs: (() => unknown)[]): Promise<number[]> {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, job] of jobs.entries()) {
      const start = performance.now();
      let runs = 0;
      for (; performance.now() - start < BATCH_MS; runs++) await job();
      best[at] = Math.min(best[at]!, (performance.now() - start) / runs);
    }
  }
  return best;
}
