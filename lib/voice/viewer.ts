import { useSyncExternalStore } from "react";
import type { NavaiStatus } from "../navai/server";
import { createStore } from "../navai/ui";
import { publicPath } from "../pages/address";

export type Viewer = NavaiStatus;

/** What a visitor gets while the server cannot be reached: all that works without it. */
const OFFLINE: Viewer = { user: null, realtime: "no-key", canSignIn: false };

/** `next dev` compiles the handler on its first request, which can take a while. */
const TIMEOUT_MS = process.env.NODE_ENV === "development" ? 120_000 : 10_000;

const store = createStore<{ viewer?: Viewer }>({});
let request: Promise<Viewer> | undefined;
let tabs: BroadcastChannel | undefined;

/** Who is looking at the page. Asked in the browser, so that pages can stay static. */
export function loadViewer(): Promise<Viewer> {
  return request ?? refreshViewer();
}

export function useViewer(): Viewer | undefined {
  return useSyncExternalStore(
    subscribe,
    () => store.get().viewer,
    () => undefined,
  );
}

function subscribe(listener: () => void) {
  void loadViewer();
  return store.subscribe(listener);
}

/** Asks the server again. */
export function refreshViewer(): Promise<Viewer> {
  tabs ??= watchForChanges();
  const mine: Promise<Viewer> = fetchViewer().then((fresh) => {
    if (request !== mine) return loadViewer();
    // Not remembered, so that the next caller tries again.
    if (!fresh) request = undefined;
    const known = store.get().viewer;
    if (known && (!fresh || JSON.stringify(fresh) === JSON.stringify(known))) return known;
    if (fresh) tabs?.postMessage(fresh.user?.id);
    store.set({ viewer: fresh ?? OFFLINE });
    return fresh ?? OFFLINE;
  });
  return (request = mine);
}

async function fetchViewer(): Promise<Viewer | undefined> {
  try {
    const response = await fetch(publicPath("/navai/status"), {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (process.env.NODE_ENV === "development" && response.redirected) {
      console.warn(
        `[navai] /navai/status was sent to ${response.url}. The proxy must leave it be.`,
      );
    }
    return response.ok ? await response.json() : undefined;
  } catch {
    return undefined;
  }
}

/** Each tab announces the user it finds, so signing in or out in one reaches the others. */
function watchForChanges(): BroadcastChannel {
  document.addEventListener("visibilitychange", () => document.hidden || void refreshViewer());
  const channel = new BroadcastChannel("viewer");
  channel.onmessage = ({ data: id }) => id === store.get().viewer?.user?.id || void refreshViewer();
  return channel;
}
