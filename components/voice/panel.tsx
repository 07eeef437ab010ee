import { useState } from "react";
import { isLocal } from "@/lib/navai/pages";
import { publicPath } from "@/lib/pages/address";
import { useHost, useVoice } from "@/lib/voice/provider";
import { useViewer } from "@/lib/voice/viewer";
import { useLanguage, useStrings } from "./language";
import { Phrases } from "./phrases";
import { VoicePreferences } from "./preferences";
import { useEngine } from "./status-line";
import { LANGUAGES } from "./strings";
import { Transcript } from "./transcript";

const VIEWS = ["conversation", "preferences"] as const;

export function Panel() {
  const strings = useStrings();
  const [view, setView] = useState<(typeof VIEWS)[number]>("conversation");

  return (
    // The tabs are at the bottom, where they stay put as the height follows the content.
    <div className="voice-panel">
      <div className="voice-tabs">
        {VIEWS.map((name) => (
          <button
            key={name}
            aria-pressed={name === view}
            onClick={() => setView(name)}
            className="voice-chip"
          >
            {strings[name]}
          </button>
        ))}
      </div>
      <div key={view} className="voice-view">
        {view === "preferences" ? (
          <VoicePreferences />
        ) : (
          <>
            <Transcript />
            <Phrases />
            <AboutEngine />
          </>
        )}
      </div>
    </div>
  );
}

function AboutEngine() {
  const { tokens } = useVoice();
  const { signInPath, pathname } = useHost();
  const { language, strings } = useLanguage();
  const engine = useEngine();
  const viewer = useViewer();
  const signIn = viewer?.realtime === "sign-in" && viewer.canSignIn && signInPath?.(pathname);
  const names = new Intl.DisplayNames(language, { type: "language" });
  const typed = Object.keys(LANGUAGES).map((code) => names.of(code) ?? code);

  return (
    <div className="voice-small">
      <p>
        {engine && strings.engineDetails[engine]}{" "}
        {engine === "on-device" && strings.typingIn(new Intl.ListFormat(language).format(typed))}
      </p>
      {signIn && (
        <p>
          <a href={isLocal(signIn) ? publicPath(signIn) : signIn} className="voice-link">
            {strings.signIn}
          </a>{" "}
          {strings.signInAdds}
        </p>
      )}
      {tokens > 0 && <p>{strings.tokens(tokens)}</p>}
    </div>
  );
}
