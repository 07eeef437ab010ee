import { useVoice } from "@/lib/voice/provider";
import { useStrings } from "./language";

export function Progress({ fraction }: { fraction: number }) {
  const strings = useStrings();
  // A browser does not tell how far its language pack has come.
  const percent = useVoice().recogniser ? undefined : Math.round(fraction * 100);
  const label = percent === undefined ? strings.loadingPack : strings.loadingModels;

  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="voice-row voice-progress"
    >
      <p className="voice-quiet">
        {label} {percent !== undefined && <span>{percent}%</span>}
      </p>
      <div>
        <div data-endless={percent === undefined} style={{ width: `${percent ?? 100}%` }} />
      </div>
    </div>
  );
}
