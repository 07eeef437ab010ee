import { useEffect, useId, useRef } from "react";
import { useVoice } from "@/lib/voice/provider";
import { focusIsBusy } from "./focus";
import { useStrings } from "./language";

export function ConfirmationCard({ question }: { question: string }) {
  const { answer, needsClick } = useVoice();
  const strings = useStrings();
  const card = useRef<HTMLDivElement>(null);
  const id = useId();

  // The card itself takes focus, never a button, so a stray Enter approves nothing.
  useEffect(() => {
    const previous = document.activeElement;
    if (!focusIsBusy()) card.current?.focus({ preventScroll: true });
    return () => {
      const lost = document.activeElement?.matches("body, .voice-dock");
      if (lost && previous instanceof HTMLElement) previous.focus({ preventScroll: true });
    };
  }, []);

  return (
    <div
      ref={card}
      role="alertdialog"
      aria-labelledby={`${id}-question`}
      aria-describedby={`${id}-hint`}
      tabIndex={-1}
      data-keeps-focus
      className="voice-card voice-confirmation"
    >
      <p id={`${id}-question`} className="voice-question">
        {question}
      </p>
      <p id={`${id}-hint`} className="voice-quiet">
        {needsClick ? strings.clickHint : strings.confirmHint}
      </p>
      <div className="voice-answers">
        <button onClick={() => answer(false)} className="voice-chip">
          {strings.cancel}
        </button>
        {/* The second half of a double click was meant for whatever was here before. */}
        <button
          onClick={({ detail }) => detail > 1 || answer(true)}
          className="voice-chip voice-solid"
        >
          {strings.confirm}
        </button>
      </div>
    </div>
  );
}
