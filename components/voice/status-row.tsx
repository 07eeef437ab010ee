import { useEffect, useState } from "react";
import { useVoice } from "@/lib/voice/provider";
import { isLive } from "./phase";
import { StatusLine } from "./status-line";

const LINGER_MS = 10_000;

/** With voice off the status folds away, after a while if it says why. Screen readers keep it. */
export function StatusRow() {
  const voice = useVoice();
  const reason = isLive(voice) ? null : voice.endedBy;
  const [wasRead, setWasRead] = useState(false);

  useEffect(() => {
    if (!reason) return;
    const timer = setTimeout(() => setWasRead(true), LINGER_MS);
    return () => {
      clearTimeout(timer);
      setWasRead(false);
    };
  }, [reason]);

  const isShown = isLive(voice) || (reason && !wasRead);
  return (
    // At rest it shows on top, so that its coming and going moves no button.
    <div className={isShown ? "voice-active" : "voice-resting"}>
      <StatusLine />
    </div>
  );
}
