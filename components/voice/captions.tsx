import { useEffect, useState } from "react";
import type { TranscriptEntry } from "@/lib/navai";
import { useVoice } from "@/lib/voice/provider";
import { ChoiceChip } from "./choice-chip";
import { X } from "./icons";
import { useStrings } from "./language";
import { MissHint } from "./miss-hint";
import { isLive } from "./phase";

const LINGER_MS = 8000;
const LINGER_MS_PER_CHARACTER = 60;

/** The last thing said, the reply and any choices. With voice off they fold away once read. */
export function Captions() {
  const voice = useVoice();
  const strings = useStrings();
  const { choices } = voice;
  const { heard, reply, navigated } = lastTurn(voice.transcript);
  const latest = reply ?? heard;

  const [folded, setFolded] = useState<TranscriptEntry>();
  const shown = latest !== folded;
  const offered = choices.length > 0;
  const asking = offered || voice.confirmation !== null;
  const live = isLive(voice);
  const waiting = live || asking || voice.activity === "thinking";
  const spoken = live && voice.engine === "realtime";

  // A new session starts with a clean slate, unless it was started to answer a question.
  const [wasLive, setWasLive] = useState(live);
  if (live !== wasLive) {
    setWasLive(live);
    if (live && !asking) setFolded(latest);
  }

  // An earlier reply, such as "Cancelled.", would read as the outcome of a new question.
  const [question, setQuestion] = useState(voice.confirmation);
  if (voice.confirmation !== question) {
    setQuestion(voice.confirmation);
    if (voice.confirmation && reply && !spoken) setFolded(latest);
  }

  useEffect(() => {
    if (waiting || !latest) return;
    const delay = LINGER_MS + latest.text.length * LINGER_MS_PER_CHARACTER;
    const timer = setTimeout(() => setFolded(latest), delay);
    return () => clearTimeout(timer);
  }, [waiting, latest]);

  function decline() {
    voice.dismissChoices();
    setFolded(latest);
  }

  // A screen reader gets only what nothing else says aloud. Next.js announces a new page.
  const isHeard = navigated || (spoken && !reply?.quiet);
  // The card shows the question that is being read aloud.
  const isOnCard = reply && voice.confirmation?.startsWith(reply.text);
  const caption = shown && reply && !isOnCard && (
    // A long reply shows its newest lines while it streams in, and otherwise its first.
    <p key={reply.id} className="voice-reply" data-spoken={spoken} data-quiet={reply.quiet}>
      {reply.text}
    </p>
  );
  return (
    <>
      {offered && (
        <div role="group" aria-label={strings.didYouMean} className="voice-row voice-line">
          <div className="voice-chips">
            {choices.map((choice) => (
              <ChoiceChip key={choice.path} choice={choice} />
            ))}
          </div>
          <button aria-label={strings.dismiss} onClick={decline} className="voice-icon-button">
            <X />
          </button>
        </div>
      )}
      <div className="voice-captions voice-row">
        {shown && heard && <p className="voice-heard">{heard.text}</p>}
        {isHeard ? caption : null}
        <div aria-live="polite">{isHeard ? null : caption}</div>
        {process.env.NODE_ENV === "development" && shown && reply?.miss && (
          <MissHint miss={reply.miss} />
        )}
      </div>
    </>
  );
}

function lastTurn(transcript: TranscriptEntry[]) {
  const start = transcript.findLastIndex(({ kind }) => kind === "user");
  const turn = transcript.slice(Math.max(start, 0));
  const said = turn.filter((entry) => entry.kind !== "action").filter(({ text }) => text);
  return {
    heard: said.find(({ kind }) => kind === "user"),
    reply: said.findLast(({ kind }) => kind === "assistant"),
    navigated: turn.some(
      (entry) => entry.kind === "action" && entry.result.ok && entry.result.path,
    ),
  };
}
