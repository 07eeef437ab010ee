export type Store<State> = {
  get(): State;
  set(patch: Partial<State>): void;
  subscribe(listener: () => void): () => void;
};

/** State that lives outside React and suits `useSyncExternalStore`. */
export function createStore<State extends object>(initial: State): Store<State> {
  let state = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => state,
    set(patch) {
      const keys = Object.keys(patch) as (keyof State)[];
      if (keys.every((key) => Object.is(patch[key], state[key]))) return;
      state = { ...state, ...patch };
      for (const listener of [...listeners]) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** Calls `react` whenever the selected value changes, until `signal` aborts. */
export function watch<State, Value>(
  store: Store<State>,
  select: (state: State) => Value,
  react: (value: Value) => void,
  signal?: AbortSignal,
): void {
  if (signal?.aborted) return;
  let last = select(store.get());
  const unsubscribe = store.subscribe(() => {
    const value = select(store.get());
    if (!Object.is(value, last)) react((last = value));
  });
  signal?.addEventListener("abort", unsubscribe);
}

/** Resolves at the first change that meets the condition, or after `ms`. */
export function until<State>(
  store: Store<State>,
  condition: () => boolean,
  ms: number,
): Promise<void> {
  return new Promise((resolve) => {
    const finish = () => {
      clearTimeout(timer);
      unsubscribe();
      resolve();
    };
    const timer = setTimeout(finish, ms);
    const unsubscribe = store.subscribe(() => condition() && finish());
  });
}
