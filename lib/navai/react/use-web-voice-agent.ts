"use client";

import { useEffect, useState } from "react";
import { loadPreferences } from "../web/preferences";
import { createWebSession, type WebSessionOptions } from "../web/session";
import { useSession } from "./use-session";

export type UseWebVoiceAgentOptions = WebSessionOptions;
export type UseWebVoiceAgentResult = ReturnType<typeof useWebVoiceAgent>;

/** A voice session that lasts as long as the component. The controls keep their identity. */
export function useWebVoiceAgent(options: UseWebVoiceAgentOptions) {
  const [{ store, controls, setOptions }] = useState(() => createWebSession(options));
  useEffect(() => setOptions(options));
  useEffect(() => store.set({ preferences: loadPreferences() }), [store]);
  return { ...useSession(store, controls.stop, options.pathname), ...controls };
}
