import { Hand, Mic, MicOff, Play, type LucideIcon } from "lucide-react";
import { agent } from "@/ai/agent";
import { needsBrowserSpeech } from "@/lib/navai/ui";
import { useViewer } from "@/lib/auth/viewer";
import { useVoice } from "@/lib/voice/context";
import { useStrings } from "./language";
import { isLive, phaseOf } from "./phase";
import type { Strings } from "./strings/en";

/** The engine in use, or else the one that a click would start. */
export function useEngine(): keyof Strings["engines"] | undefined {
  const voice = useVoice();
  const viewer = useViewer();
  const next = viewer && (viewer.realtime === "available" ? "realtime" : "on-device");
  const engine = (isLive(voice) && voice.engine) || next;
  if (engine !== "on-device" || !needsBrowserSpeech(agent.language)) return engine;
  // The browser is asked only after a click. Until then, the dock names the farthest audio may go.
  return (isLive(voice) && voice.recogniser) || (agent.remoteRecognition ? "remote" : "browser");
}

export function StatusLine() {
  const voice = useVoice();
  const strings = useStrings();
  const engine = useEngine();
  const live = isLive(voice);
  const { muted } = voice;

  return (
    <div className="voice-row flex items-center gap-1.5 pe-2.5">
      <div className="flex flex-1 flex-wrap justify-between gap-x-3 pe-1.5 text-xs text-muted-foreground">
        <p role="status" className={live ? "w-full text-sm font-semibold text-brand" : undefined}>
          {strings.states[phaseOf(voice)]}
        </p>
        <p>{engine && strings.engines[engine]}</p>
      </div>
      {voice.paused && <Control icon={Play} label={strings.resume} onClick={voice.resume} />}
      {voice.isAgentSpeaking && (
        <Control icon={Hand} label={strings.interrupt} onClick={voice.interrupt} />
      )}
      {live && !voice.paused && (muted || !voice.preferences.pushToTalk) && (
        <Control
          icon={muted ? MicOff : Mic}
          label={muted ? strings.unmute : strings.mute}
          onClick={() => voice.setMuted(!muted)}
          className={muted ? "border-destructive/40 text-destructive" : ""}
        />
      )}
    </div>
  );
}

type ControlProps = { icon: LucideIcon; label: string; onClick(): void; className?: string };

function Control({ icon: Icon, label, onClick, className = "" }: ControlProps) {
  return (
    <button
      title={label}
      onClick={onClick}
      className={`voice-chip relative shrink-0 max-sm:size-10 max-sm:rounded-full max-sm:p-0 ${className}`}
    >
      <Icon />
      <span className="max-sm:sr-only">{label}</span>
    </button>
  );
}
