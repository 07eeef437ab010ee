// The entry `navai-runtime/next`: the template's dock and provider, for an app that exists already.
import "./modules";

export type { Placement } from "@/components/voice/dock";
export { VoicePreferences } from "@/components/voice/preferences";
export { useVoice } from "@/lib/voice/provider";
export { NavaiVoice, type NavaiVoiceProps } from "./next/voice";
