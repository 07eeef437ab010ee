"use client";

import { useCallback, useEffect, useState } from "react";
import { loadPreferences } from "../web/preferences";
import { createWebSession, type WebSessionOptions } from "../web/session";
import { useSession } from "./use-session";
import { useWebMcp } from "./use-web-mcp";

export type UseWebVoiceAgentOptions = WebSessionOptions;
export type UseWebVoiceAgentResult = ReturnType<typeof useWebVoiceAgent>;

/** A voice session that lasts as long as the component. The controls keep their identity. */
export function useWebVoiceAgent(options: UseWebVoiceAgentOptions) {
  const [{ store, controls, assistant, setOptions }] = useState(() => createWebSession(options));
  useEffect(() => setOptions(options));
  useEffect(() => store.set({ preferences: loadPreferences() }), [store]);
  const state = useSession(store, controls.stop, options.pathname);

  // After a reset there may be another user, with other tools.
  const [resets, setResets] = useState(0);
  const reset = useCallback(() => {
    controls.reset();
    setResets((count) => count + 1);
  }, [controls]);
  useWebMcp(options.webMcp ?? false, assistant, resets);
  return { ...state, ...controls, reset };
}
