import { INITIAL_STATE } from "../session/state";
import type { VoicePreferences } from "../session/types";
import { recall, remember } from "./storage";

const KEY = "navai.preferences";

/** Each stored field counts on its own, so a missing or damaged one costs only itself. */
export function loadPreferences(): VoicePreferences {
  const stored: Record<string, unknown> = Object(recall("localStorage", KEY));
  const fields = Object.entries(INITIAL_STATE.preferences).map(([name, fallback]) => [
    name,
    typeof stored[name] === typeof fallback ? stored[name] : fallback,
  ]);
  return Object.fromEntries(fields);
}

export const savePreferences = (preferences: VoicePreferences) =>
  remember("localStorage", KEY, preferences);
