import { useEffect, useRef } from "react";
import { useVoice } from "@/lib/voice/provider";
import { Mic, Square } from "./icons";
import { isComposing } from "./keys";
import { useStrings } from "./language";
import { isLive, phaseOf } from "./phase";

const HALO_INTERVAL_MS = 50;

/** The orb. It starts and stops the session, and swells with whoever is speaking. */
export function StartButton() {
  const voice = useVoice();
  const strings = useStrings();
  const live = isLive(voice);
  const phase = phaseOf(voice);
  const toggle = live ? voice.stop : voice.start;
  useShortcut(toggle);

  return (
    <button
      aria-label={live ? strings.stop : strings.start}
      aria-keyshortcuts="Control+Shift+Space"
      title={`${strings.shortcut} (${strings.shortcutKeys})`}
      data-phase={phase}
      data-busy={voice.isConnecting || phase === "thinking"}
      onPointerEnter={voice.prepare}
      // A pointer has prepared already, and doing so again would hold up its click.
      onFocus={({ target }) => target.matches(":hover") || voice.prepare()}
      // The second click of a double click would undo the first.
      onClick={({ detail }) => detail > 1 || toggle()}
      className="voice-orb"
    >
      {voice.capturing && <Halo />}
      {live ? <Square className="voice-stop" /> : <Mic />}
    </button>
  );
}

function Halo() {
  const { levels } = useVoice();
  const halo = useRef<HTMLSpanElement>(null);

  useEffect(() => {
    let level = 0;
    const timer = setInterval(() => {
      const { input, output } = levels();
      // It rises at once and falls slowly, as a level meter does.
      level = Math.max(input, output, level * 0.7);
      // In tenths, so that a steady level restyles nothing.
      halo.current?.style.setProperty("--level", Math.sqrt(level).toFixed(1));
    }, HALO_INTERVAL_MS);
    return () => clearInterval(timer);
  }, [levels]);

  return <span ref={halo} />;
}

/** These keys type no character, and screen readers leave them to the page. */
function useShortcut(action: () => void) {
  useEffect(() => {
    const listener = (event: KeyboardEvent) => {
      if (event.code !== "Space" || !event.ctrlKey || !event.shiftKey || event.altKey) return;
      if (isComposing(event)) return;
      event.preventDefault();
      if (!event.repeat) action();
    };
    addEventListener("keydown", listener, true);
    return () => removeEventListener("keydown", listener, true);
  }, [action]);
}
