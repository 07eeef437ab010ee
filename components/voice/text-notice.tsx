import { useHost, useVoice } from "@/lib/voice/provider";
import { useViewer } from "@/lib/voice/viewer";
import { useStrings } from "./language";
import { isLive } from "./phase";

export const TEXT_NOTICE_ID = "voice-text-notice";

/** Says where typed text may go while voice is off. It shows while the command box has focus. */
export function TextNotice() {
  const live = isLive(useVoice());
  const { textNotice } = useStrings();
  const { agent } = useHost();
  const hasModel = useViewer()?.realtime === "available" && agent.typedToModel;
  if (live || !hasModel) return null;
  return (
    <p id={TEXT_NOTICE_ID} className="voice-text-notice voice-row voice-small">
      {textNotice}
    </p>
  );
}
