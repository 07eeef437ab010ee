import Link from "next/link";
import { usePathname } from "next/navigation";
import { useState } from "react";
import { useViewer } from "@/lib/auth/viewer";
import { useVoice } from "@/lib/voice/context";
import { useStrings } from "./language";
import { Phrases } from "./phrases";
import { VoicePreferences } from "./preferences";
import { useEngine } from "./status-line";
import { Transcript } from "./transcript";

const VIEWS = ["conversation", "preferences"] as const;

export function Panel() {
  const strings = useStrings();
  const [view, setView] = useState<(typeof VIEWS)[number]>("conversation");

  return (
    // The tabs are at the bottom, where they stay put as the height follows the content.
    <div className="voice-panel flex max-h-[min(32rem,64dvh)] min-h-28 flex-col-reverse border-b">
      <div className="flex shrink-0 gap-1 px-2.5 pb-2">
        {VIEWS.map((name) => (
          <button
            key={name}
            aria-pressed={name === view}
            onClick={() => setView(name)}
            className="voice-chip border-transparent text-muted-foreground aria-pressed:bg-secondary aria-pressed:text-secondary-foreground"
          >
            {strings[name]}
          </button>
        ))}
      </div>
      <div
        key={view}
        className="flex flex-col gap-3 overflow-y-auto overscroll-contain px-4 pt-4 pb-3"
      >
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
  const strings = useStrings();
  const engine = useEngine();
  const viewer = useViewer();
  const signInPath = `/sign-in?callbackUrl=${encodeURIComponent(usePathname())}`;

  return (
    <div className="space-y-1 text-xs text-muted-foreground">
      <p>{engine && strings.engineDetails[engine]}</p>
      {viewer?.realtime === "sign-in" && viewer.canSignIn && (
        <p>
          <Link href={signInPath} prefetch={false} className="link">
            {strings.signIn}
          </Link>{" "}
          {strings.signInAdds}
        </p>
      )}
      {tokens > 0 && <p className="tabular-nums">{strings.tokens(tokens)}</p>}
    </div>
  );
}
