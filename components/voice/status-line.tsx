import type { VoiceEngineName } from "@/lib/navai";
import { useViewer } from "@/lib/viewer";
import { useVoice } from "@/lib/voice/context";
import { useStrings } from "./language";
import { isLive, phaseOf } from "./phase";

/** The engine in use, or else the one that a click would start. */
export function useEngine(): VoiceEngineName | undefined {
  const voice = useVoice();
  const viewer = useViewer();
  if (isLive(voice) && voice.engine) return voice.engine;
  return viewer && (viewer.realtime === "available" ? "realtime" : "on-device");
}

export function StatusLine() {
  const voice = useVoice();
  const strings = useStrings();
  const engine = useEngine();

  return (
    <div className="flex flex-wrap justify-between gap-x-3 px-1.5 pt-2 text-xs text-muted">
      <p role="status" className={isLive(voice) ? "font-medium text-ink" : undefined}>
        {strings.states[phaseOf(voice)]}
      </p>
      <p>{engine && strings.engines[engine]}</p>
    </div>
  );
}
