"use client";

import { useRef, useState, type ComponentType, type KeyboardEvent } from "react";
import { isOutdated } from "@/lib/navai/ui";
import { useVoice } from "@/lib/voice/provider";
import { useApartFromPage } from "./apart";
import { Captions } from "./captions";
import { CommandBox } from "./command-box";
import { ConfirmationCard } from "./confirmation-card";
import { ErrorNotice, ReloadButton } from "./error-notice";
import { useFocusAfterNavigation, useFocusKeptInView, useFocusRescue } from "./focus";
import { HoldToTalk } from "./hold-to-talk";
import { ChevronUp, Volume2 } from "./icons";
import { isEscape } from "./keys";
import { useLanguage } from "./language";
import { isLive } from "./phase";
import { Progress } from "./progress";
import { ShrinkButton, useShrunk } from "./shrink";
import { StartButton } from "./start-button";
import { StatusRow } from "./status-row";
import { TextNotice } from "./text-notice";
import "./dock.css";

export type Placement = "center" | "bottom-left" | "bottom-right" | "top-left" | "top-right";

/** Goes last in the body. At the bottom it sticks, and takes its own room at the page's end. */
export function VoiceDock({ placement = "center" }: { placement?: Placement }) {
  const voice = useVoice();
  const { confirmation, progress } = voice;
  const { language, strings } = useLanguage();
  const dock = useRef<HTMLElement>(null);
  const toggle = useRef<HTMLButtonElement>(null);
  const shrunk = useShrunk();
  const [wantsPanel, setOpen] = useState(false);
  const open = wantsPanel && !shrunk;
  // Not React.lazy, whose failure to load would take the whole page down.
  const [Panel, setPanel] = useState<ComponentType>();
  useFocusKeptInView(dock);
  useFocusRescue(dock);
  useFocusAfterNavigation();
  const home = useApartFromPage(dock);

  /** With nothing of the dock's open, Escape is left to the page. */
  function onKeyDown(event: KeyboardEvent) {
    if (!isEscape(event.nativeEvent) || !(confirmation || open)) return;
    event.preventDefault();
    if (confirmation) voice.answer(false);
    else closePanel();
  }

  function loadPanel() {
    import("./panel").then(
      ({ Panel }) => setPanel(() => Panel),
      async (failure: unknown) => {
        const Notice = (await isOutdated(failure)) ? PanelOutdated : PanelUnavailable;
        setPanel(() => Notice);
      },
    );
  }

  function togglePanel() {
    if (!open) loadPanel();
    setOpen(!open);
  }

  function closePanel() {
    toggle.current?.focus();
    setOpen(false);
  }

  const content = (
    <section
      ref={dock}
      lang={language}
      aria-label={strings.dock}
      data-voice="off"
      data-voice-status={voice.status}
      tabIndex={-1}
      onKeyDown={onKeyDown}
      data-placement={placement}
      data-shrunk={shrunk}
      className="voice-ui voice-dock"
    >
      {/* Laid out from the bottom up, so that Tab leads from a control to what it opened. */}
      <div className="voice-bar">
        <StartButton />
        <CommandBox />
        <button
          ref={toggle}
          aria-label={strings.panel}
          aria-expanded={open}
          title={strings.panel}
          onClick={togglePanel}
          className="voice-icon-button voice-panel-toggle"
        >
          <ChevronUp />
        </button>
      </div>
      {isLive(voice) && voice.preferences.pushToTalk && !voice.muted && <HoldToTalk />}
      <TextNotice />
      <StatusRow />
      {progress !== null && <Progress fraction={progress} />}
      {voice.soundBlocked && (
        <button onClick={voice.turnOnSound} className="voice-chip voice-solid voice-wide">
          <Volume2 />
          {strings.turnOnSound}
        </button>
      )}
      {/* Live, because the card leaves focus with a visitor who is typing. */}
      <div aria-live="assertive">
        {confirmation && <ConfirmationCard key={confirmation} question={confirmation} />}
      </div>
      <ErrorNotice />
      <Captions />
      {open && Panel && <Panel />}
      <ShrinkButton shrunk={shrunk} />
    </section>
  );

  return (
    <div ref={home} className="voice-dock-home">
      {/* Modals hide the rest of the page from screen readers, but spare what has aria-live. */}
      <div aria-live="off" className="voice-dock-carrier">
        {content}
      </div>
    </div>
  );
}

function PanelUnavailable() {
  return (
    <p role="alert" className="voice-row voice-error">
      {useLanguage().strings.errors.network}
    </p>
  );
}

function PanelOutdated() {
  return (
    <div className="voice-row voice-chips">
      <p role="alert" className="voice-error">
        {useLanguage().strings.errors.new_version}
      </p>
      <ReloadButton />
    </div>
  );
}
