import { useEffect, useId, useRef } from "react";
import { useVoice } from "@/lib/voice/context";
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
      className="mx-2.5 mt-2.5 shrink-0 rounded-2xl border border-brand/50 p-3.5 outline-none"
    >
      <p id={`${id}-question`} className="text-base font-medium">
        {question}
      </p>
      <p id={`${id}-hint`} className="text-muted-foreground">
        {needsClick ? strings.clickHint : strings.confirmHint}
      </p>
      <div className="mt-3 grid grid-cols-2 gap-2">
        <button onClick={() => answer(false)} className="button-quiet">
          {strings.cancel}
        </button>
        {/* The second half of a double click was meant for whatever was here before. */}
        <button onClick={({ detail }) => detail > 1 || answer(true)} className="button">
          {strings.confirm}
        </button>
      </div>
    </div>
  );
}
