import type { VoiceState } from "@/lib/navai";
import type { Strings } from "./strings/en";

export const isLive = ({ status }: VoiceState) => status === "connecting" || status === "connected";

/** The one word for what the session is doing, which the label and the orb both show. */
export function phaseOf(voice: VoiceState): keyof Strings["states"] {
  const { status, activity } = voice;
  // With voice off, a typed line may be with the model.
  if (!isLive(voice)) return activity === "thinking" ? activity : (voice.endedBy ?? "off");
  if (voice.reconnecting) return "reconnecting";
  if (voice.paused) return "paused";
  if (activity === "thinking" || activity === "speaking") return activity;
  if (voice.muted) return "muted";
  const held = voice.preferences.pushToTalk && !voice.talking;
  if (status === "connecting") return voice.capturing && !held ? "capturing" : "connecting";
  return held ? "waiting" : "listening";
}
