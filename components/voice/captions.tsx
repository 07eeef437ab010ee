import { useEffect, useState } from "react";
import type { TranscriptEntry } from "@/lib/navai";
import { useVoice } from "@/lib/voice/context";
import { isLive } from "./phase";

const LINGER_MS = 8000;
const LINGER_MS_PER_CHARACTER = 60;

/** The last thing said and the reply to it. With voice off they fold away once read. */
export function Captions() {
  const voice = useVoice();
  const { transcript, choices, confirmation } = voice;
  const start = transcript.findLastIndex(({ kind }) => kind === "user");
  const turn = transcript.slice(Math.max(start, 0));
  const heard = lastSaid(turn, "user");
  const reply = lastSaid(turn, "assistant");
  const latest = reply ?? heard;

  const [expired, setExpired] = useState<TranscriptEntry>();
  const waiting = isLive(voice) || choices.length > 0 || confirmation !== null;
  useEffect(() => {
    if (waiting || !latest) return;
    const delay = LINGER_MS + latest.text.length * LINGER_MS_PER_CHARACTER;
    const timer = setTimeout(() => setExpired(latest), delay);
    return () => clearTimeout(timer);
  }, [waiting, latest]);

  const shown = latest !== expired;
  return (
    <div className={latest && shown ? "voice-row" : undefined}>
      {shown && heard && <p className="line-clamp-2 text-muted">{heard.text}</p>}
      <div aria-live="polite">
        {shown && reply && !choices.length && <p className="text-base">{reply.text}</p>}
      </div>
    </div>
  );
}

const lastSaid = (entries: TranscriptEntry[], by: "user" | "assistant") =>
  entries
    .filter((entry) => entry.kind !== "action")
    .findLast(({ kind, text }) => kind === by && text);
