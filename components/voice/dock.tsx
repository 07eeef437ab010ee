"use client";

import { ChevronUp } from "lucide-react";
import { useRef, useState, type ComponentType, type KeyboardEvent } from "react";
import { useVoice } from "@/lib/voice/context";
import { Captions } from "./captions";
import { Choices } from "./choices";
import { CommandBox } from "./command-box";
import { ConfirmationCard } from "./confirmation-card";
import { CallControls } from "./call-controls";
import { ErrorNotice } from "./error-notice";
import { useFocusAfterNavigation, useFocusKeptInView } from "./focus";
import { useLanguage } from "./language";
import { StartButton } from "./start-button";
import { StatusLine } from "./status-line";
import "./dock.css";

/** Goes last in the body. It sticks to the bottom and takes its own room at the page's end. */
export function VoiceDock() {
  const { status, confirmation, answer } = useVoice();
  const { language, strings } = useLanguage();
  const dock = useRef<HTMLElement>(null);
  const toggle = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  // Not React.lazy, whose failure to load would take the whole page down.
  const [Panel, setPanel] = useState<ComponentType>();
  useFocusKeptInView(dock);
  useFocusAfterNavigation();

  function togglePanel() {
    setOpen(!open);
    import("./panel").then(
      ({ Panel }) => setPanel(() => Panel),
      () => setPanel(() => PanelUnavailable),
    );
  }

  function closeOnEscape({ key }: KeyboardEvent) {
    if (key !== "Escape") return;
    if (confirmation) return answer(false);
    if (open) toggle.current?.focus();
    setOpen(false);
  }

  return (
    <section
      ref={dock}
      lang={language}
      aria-label={strings.dock}
      data-voice-status={status}
      onKeyDown={closeOnEscape}
      className="voice-dock"
    >
      {/* Laid out from the bottom up, so that Tab leads from a control to what it opened. */}
      <div className="shrink-0 p-2.5">
        <div className="flex items-center gap-2">
          <StartButton />
          <CommandBox />
          <button
            ref={toggle}
            aria-label={strings.panel}
            aria-expanded={open}
            onClick={togglePanel}
            className="voice-icon-button"
          >
            <ChevronUp className={open ? "rotate-180" : undefined} />
          </button>
        </div>
        <StatusLine />
      </div>
      {confirmation && <ConfirmationCard key={confirmation} question={confirmation} />}
      <Choices />
      <ErrorNotice />
      <CallControls />
      {(!open || !Panel || Panel === PanelUnavailable) && <Captions />}
      {open && Panel && <Panel />}
    </section>
  );
}

function PanelUnavailable() {
  return (
    <p role="alert" className="voice-row text-danger">
      {useLanguage().strings.errors.network}
    </p>
  );
}
