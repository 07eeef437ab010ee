import { useEffect, useSyncExternalStore } from "react";
import { createStore, recall, remember } from "@/lib/navai/ui";
import { Maximize2, Minimize2 } from "./icons";
import { useStrings } from "./language";

const KEY = "navai.shrunk";
const store = createStore({ shrunk: false });
const isShrunk = () => store.get().shrunk;

/** Whether the visitor keeps the dock down to its button. */
export function useShrunk(): boolean {
  useEffect(() => store.set({ shrunk: recall("localStorage", KEY) === true }), []);
  return useSyncExternalStore(store.subscribe, isShrunk, () => false);
}

export function setShrunk(shrunk: boolean) {
  store.set({ shrunk });
  remember("localStorage", KEY, shrunk);
}

export function ShrinkButton({ shrunk }: { shrunk: boolean }) {
  const label = useStrings()[shrunk ? "expand" : "shrink"];
  return (
    <button
      aria-label={label}
      title={label}
      onClick={() => setShrunk(!shrunk)}
      className="voice-icon-button voice-shrink"
    >
      {shrunk ? <Maximize2 /> : <Minimize2 />}
    </button>
  );
}
