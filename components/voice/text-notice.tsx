import { agent } from "@/ai/agent";
import { useViewer } from "@/lib/auth/viewer";
import { useVoice } from "@/lib/voice/context";
import { useStrings } from "./language";
import { isLive } from "./phase";

export const TEXT_NOTICE_ID = "voice-text-notice";

/** Says where typed text may go while voice is off. It shows while the command box has focus. */
export function TextNotice() {
  const live = isLive(useVoice());
  const { textNotice } = useStrings();
  const hasModel = useViewer()?.realtime === "available" && agent.typedToModel;
  if (live || !hasModel) return null;
  return (
    <p id={TEXT_NOTICE_ID} className="voice-text-notice voice-row">
      {textNotice}
    </p>
  );
}
