import { useEffect, useSyncExternalStore } from "react";
import { page } from "../session/page";
import { INITIAL_STATE } from "../session/state";
import type { VoiceState } from "../session/types";
import type { Store } from "../store";

/** What the web and mobile hooks share: state, the open page, and stopping on unmount. */
export function useSession(store: Store<VoiceState>, stop: () => void, pathname?: string) {
  const state = useSyncExternalStore(store.subscribe, store.get, () => INITIAL_STATE);
  useEffect(() => stop, [stop]);
  // Children's effects run first, so a new page's actions are lent by the time its path is known.
  useEffect(() => {
    if (pathname !== undefined) page.set({ path: pathname, leaving: undefined });
  }, [pathname]);

  return {
    ...state,
    isConnecting: state.status === "connecting",
    isConnected: state.status === "connected",
    isAgentSpeaking: state.activity === "speaking",
  };
}
