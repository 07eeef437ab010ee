import { useEffect, type KeyboardEvent, type PointerEvent } from "react";
import { useVoice } from "@/lib/voice/provider";
import { Mic } from "./icons";
import { useStrings } from "./language";

export function HoldToTalk() {
  const { talking, setTalking } = useVoice();
  const release = () => setTalking(false);
  useEffect(() => () => setTalking(false), [setTalking]);

  function press({ button, currentTarget, pointerId }: PointerEvent) {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    setTalking(true);
  }

  function followKey(event: KeyboardEvent) {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    setTalking(event.type === "keydown" && !event.ctrlKey);
  }

  return (
    <button
      aria-pressed={talking}
      data-keeps-focus
      onPointerDown={press}
      onLostPointerCapture={release}
      onKeyDown={followKey}
      onKeyUp={followKey}
      onBlur={release}
      // A switch or a screen reader clicks without holding, so such a click toggles.
      onClick={({ detail }) => detail === 0 && setTalking(!talking)}
      // A long touch would open a menu.
      onContextMenu={(event) => event.preventDefault()}
      className="voice-chip voice-offer voice-wide voice-hold"
    >
      <Mic />
      {useStrings().holdToTalk}
    </button>
  );
}
