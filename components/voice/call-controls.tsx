import { Hand, Mic, MicOff, Volume2 } from "lucide-react";
import { useEffect, type KeyboardEvent } from "react";
import { useVoice } from "@/lib/voice/context";
import { useStrings } from "./language";
import { isLive } from "./phase";

export function CallControls() {
  const voice = useVoice();
  const strings = useStrings();
  if (!isLive(voice)) return null;

  return (
    <div className="voice-row flex flex-wrap gap-2">
      {voice.progress !== null && <Progress percent={Math.round(voice.progress * 100)} />}
      {voice.preferences.pushToTalk && !voice.muted ? (
        <HoldToTalk />
      ) : (
        <button onClick={() => voice.setMuted(!voice.muted)} className="voice-chip">
          {voice.muted ? <MicOff className="text-danger" /> : <Mic />}
          {voice.muted ? strings.unmute : strings.mute}
        </button>
      )}
      {voice.isAgentSpeaking && (
        <button onClick={voice.interrupt} className="voice-chip">
          <Hand />
          {strings.interrupt}
        </button>
      )}
      {voice.soundBlocked && (
        <button onClick={voice.turnOnSound} className="voice-chip border-accent text-accent">
          <Volume2 />
          {strings.turnOnSound}
        </button>
      )}
    </div>
  );
}

function Progress({ percent }: { percent: number }) {
  const { loadingModels } = useStrings();
  return (
    <div role="progressbar" aria-label={loadingModels} aria-valuenow={percent} className="w-full">
      <p className="flex justify-between text-muted tabular-nums">
        {loadingModels} <span>{percent}%</span>
      </p>
      <div className="mt-1.5 mb-1 h-1.5 overflow-hidden rounded-full bg-line">
        <div style={{ width: `${percent}%` }} className="h-full rounded-full bg-accent" />
      </div>
    </div>
  );
}

function HoldToTalk() {
  const { talking, setTalking } = useVoice();
  const release = () => setTalking(false);
  const onKey = ({ key, type, ctrlKey }: KeyboardEvent) => {
    if (key === " " || key === "Enter") setTalking(type === "keydown" && !ctrlKey);
  };
  useEffect(() => () => setTalking(false), [setTalking]);

  return (
    <button
      aria-pressed={talking}
      data-keeps-focus
      onPointerDown={({ button, currentTarget, pointerId }) => {
        if (button !== 0) return;
        currentTarget.setPointerCapture(pointerId);
        setTalking(true);
      }}
      onLostPointerCapture={release}
      onKeyDown={onKey}
      onKeyUp={onKey}
      onBlur={release}
      // A long touch would open a menu.
      onContextMenu={(event) => event.preventDefault()}
      className="voice-chip min-h-11 flex-1 touch-none rounded-full whitespace-nowrap select-none"
    >
      <Mic />
      {useStrings().holdToTalk}
    </button>
  );
}
