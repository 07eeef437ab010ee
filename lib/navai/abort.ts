// Written by hand because React Native lacks AbortSignal.any, .timeout and .reason.

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  if (signal.aborted) cleanUp();
  else signal.addEventListener("abort", cleanUp, { once: true });
}

/** A controller that also aborts with its parent. Abort it when done, to let go of the parent. */
export function childController(parent?: AbortSignal): AbortController {
  const child = new AbortController();
  if (!parent) return child;
  const abort = () => child.abort();
  onAbort(child.signal, () => parent.removeEventListener("abort", abort));
  onAbort(parent, abort);
  return child;
}

/** A timer set for longer, as for `Infinity`, would fire at once. */
const LONGEST_MS = 2 ** 31 - 1;

/** Runs `action` after `ms`, unless `signal` aborts or the returned function is called first. */
export function after(ms: number, signal: AbortSignal, action: () => void): () => void {
  const cancel = () => {
    clearTimeout(timer);
    signal.removeEventListener("abort", cancel);
  };
  const finish = () => {
    cancel();
    action();
  };
  const timer = setTimeout(finish, Math.min(ms, LONGEST_MS));
  onAbort(signal, cancel);
  return cancel;
}

export const STOPPED = "Stopped.";

/** Rejects without waiting for the promise once `parent` aborts. */
export const unlessAborted = <T>(promise: Promise<T>, parent: AbortSignal) =>
  withDeadline(() => promise, { ms: Infinity, parent, late: new Error(STOPPED) });

/** Gives `work` a signal, and rejects without waiting for it once `ms` pass or `parent` aborts. */
export async function withDeadline<T>(
  work: (signal: AbortSignal) => T | Promise<T>,
  { ms, parent, late }: { ms: number; parent?: AbortSignal; late: Error },
): Promise<T> {
  const controller = childController(parent);
  try {
    return await new Promise<T>((resolve, reject) => {
      onAbort(controller.signal, () => reject(new Error(STOPPED)));
      after(ms, controller.signal, () => reject(late));
      if (!controller.signal.aborted)
        Promise.resolve(work(controller.signal)).then(resolve, reject);
    });
  } finally {
    controller.abort();
  }
}
