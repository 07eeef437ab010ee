import type { ComponentType } from "react";
import { needsBrowserSpeech } from "@/lib/navai/ui";
import { useHost, useVoice } from "@/lib/voice/provider";
import { useViewer } from "@/lib/voice/viewer";
import { Hand, Mic, MicOff, Play } from "./icons";
import { useStrings } from "./language";
import { isLive, phaseOf } from "./phase";
import type { Strings } from "./strings/en";

/** The engine in use, or else the one that a click would start. */
export function useEngine(): keyof Strings["engines"] | undefined {
  const voice = useVoice();
  const { agent } = useHost();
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
    <div className="voice-row voice-line">
      <div className="voice-status voice-small">
        <p role="status" data-live={live}>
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
          warns={muted}
        />
      )}
    </div>
  );
}

type ControlProps = { icon: ComponentType; label: string; onClick(): void; warns?: boolean };

function Control({ icon: Icon, label, onClick, warns }: ControlProps) {
  return (
    <button title={label} onClick={onClick} data-warns={warns} className="voice-chip voice-control">
      <Icon />
      <span>{label}</span>
    </button>
  );
}
